import fc from "fast-check";
import { expect, test } from "vitest";
import { blocksOf, RUNS } from "./consequences";

const need = (users) => ({ kind: "program", name: "A", users });

/** `callers` has for each member those that call it. */
const dependencies = (runs, callers, absent) => ({
  runs: Uint8Array.from(runs),
  satisfied: callers.map((users, provider) => ({ need: need(users), provider })),
  absent: absent.map(need),
});

test("a name blocks the programs and jobs that a plain search from its users finds", () => {
  const MEMBERS = 12;
  const each = (arbitrary) => fc.array(arbitrary, { minLength: MEMBERS, maxLength: MEMBERS });
  const users = fc.uniqueArray(fc.nat(MEMBERS - 1), { maxLength: 3 });
  fc.assert(
    fc.property(each(fc.nat(2)), each(users), fc.array(users), (runs, callers, absent) => {
      const searched = absent.map((first) => {
        const found = new Set(first);
        for (const member of found) for (const caller of callers[member]) found.add(caller);
        const count = (kind) => [...found].filter((member) => runs[member] === kind).length;
        return { programs: count(RUNS.program), jobs: count(RUNS.job) };
      });
      expect(blocksOf(dependencies(runs, callers, absent))).toEqual(searched);
    }),
    { seed: 3, numRuns: 1000 },
  );
});

test("counts stay exact where very many programs call each other in a circle", () => {
  const programs = 100_000;
  const callers = Array.from({ length: programs }, (_, at) => [(at + 1) % programs]);
  const absent = Array.from({ length: 1000 }, (_, at) => [at]);
  const blocks = blocksOf(dependencies(Array(programs).fill(RUNS.program), callers, absent));
  expect(blocks).toEqual(Array(1000).fill({ programs, jobs: 0 }));
});
