import fc from "fast-check";
import { expect, test } from "vitest";
import { fixed } from "@/lib/testing/split";
import { Mentions } from "./mentions";

test("a text is passed over only if it cannot name one of the names", () => {
  const mentions = new Mentions();
  for (const name of ["SORT#1", "custrecs"]) mentions.add(name);
  const may = (text) => mentions.mayStandIn(Buffer.from(text));
  const naming = [
    "//I DD DSN=A.B(SORT#1)",
    "  copy CustRecs-long.",
    "//I DD DSN=A(SORT#&N)",
    "// SET A=SORT\n// SET B=&A.#1\n//I DD DSN=A(&B)",
    "// SET B=SORT#1\n//I DD DSN=A(&B)",
    "&N SETC 'SORT#12'(1,6)\n COPY &N",
    fixed(["  COPY SORT#1"], 80),
  ];
  expect(naming.map(may)).toEqual(naming.map(() => true));
  expect(may("// SET B=OTHER\n//I DD DSN=&HLQ..CNTL(&B)")).toBe(false);
  expect(["//I DD DSN=&HLQ..SORT(SORT#12)\n", "  COPY CUSTREC.\n"].map(may)).toEqual([false, false]);
});

test("the kernel finds the names that TypeScript does, wherever they stand", () => {
  const word = fc.string({ unit: fc.constantFrom(..."AaZz09#$@"), minLength: 1, maxLength: 11 });
  const gap = fc.string({ unit: fc.constantFrom(...' /:[`{%"?é'), minLength: 1, maxLength: 30 });
  const answers = new Set();
  fc.assert(
    fc.property(fc.array(fc.tuple(word, gap), { minLength: 1 }), word, fc.nat(20), (pairs, other, pick) => {
      const bytes = Buffer.from(`\n${pairs.flat().slice(0, -1).join("")}`);
      const [fast, slow] = [new Mentions(), new Mentions(() => undefined)].map((mentions) => {
        mentions.add((pairs[pick]?.[0] ?? other).toUpperCase());
        return mentions.mayStandIn(bytes);
      });
      expect(fast).toBe(slow);
      if (pairs[pick]) expect(fast).toBe(true);
      answers.add(fast);
    }),
    { seed: 1964, numRuns: 300 },
  );
  expect(answers.size).toBe(2);
});

test("a text that fills the kernel with names, or is too long for it, is still searched to its end", () => {
  const mentions = new Mentions();
  mentions.add("A");
  const texts = ["A\n".repeat(128 * 1024), `${"B\n".repeat(200_000)}A`, "B\n".repeat(200_000)];
  expect(texts.map((text) => mentions.mayStandIn(Buffer.from(text)))).toEqual([true, true, false]);
});
