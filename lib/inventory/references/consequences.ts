/** What follows from absent names: which programs and jobs they block, and which programs lack copybooks. */
import type { Inventory, Needed } from "./inventory";
import type { Need } from "./needs";
import type { Dependents } from "./reach";
import { Reach } from "./reach";
import type { Kind } from "./reference";

export const RUNS = { program: 1, job: 2 } as const;

/** How members depend on each other. They are known by their numbers. */
export interface Dependencies {
  /** For each member, a value of `RUNS` or 0. */
  runs: Uint8Array;
  /** Each satisfied name, with the member that is taken for it. */
  satisfied: { need: Need; provider: number }[];
  absent: Need[];
}

/** Names get the vertices after the members'. The absent ones come first. */
function reachOver({ runs, satisfied, absent }: Dependencies, follows: (kind: Kind) => boolean): Reach {
  const dependents: Dependents = [...new Array(runs.length), ...absent.map(({ users }) => users)];
  for (const { need, provider } of satisfied) {
    if (!follows(need.kind)) continue;
    const vertex = dependents.push(need.users) - 1;
    if (!dependents[provider]?.push(vertex)) dependents[provider] = [vertex];
  }
  const wanted = new Uint8Array(dependents.length);
  wanted.set(runs);
  return new Reach(dependents, wanted);
}

/** Exact counts take as long as names times members. Past this many steps each name gets only a few more. */
const STEPS = 100_000_000;
const STEPS_A_NAME = 300;

/** For each absent name, the programs and jobs that need it. */
export function blocksOf(dependencies: Dependencies): Needed["blocks"][] {
  const { runs, absent } = dependencies;
  // One member defines many transactions. To start one of them is not to need the programs of all.
  const reach = reachOver(dependencies, (kind) => kind !== "transaction");
  const known = new Map<number, Needed["blocks"]>();
  return absent.map((_, index) => {
    const start = reach.lift(runs.length + index);
    if (known.has(start)) return known.get(start);
    const { reached, whole } = reach.from(start, STEPS_A_NAME + Math.max(0, STEPS - reach.steps));
    const jobs = reached.reduce((sum, member) => sum + Number(runs[member] === RUNS.job), 0);
    const blocks = { programs: reached.length - jobs, jobs, ...(!whole && { atLeast: true as const }) };
    known.set(start, blocks);
    return blocks;
  });
}

/** The programs that lack some of the absent copybooks, grouped by which. */
export function gapsOf(dependencies: Dependencies): Inventory["gaps"] {
  const { runs, absent } = dependencies;
  const reach = reachOver(dependencies, (kind) => kind === "copybook");
  const lacking = new Map<number, string[]>();
  for (const [index, { name }] of absent.entries())
    for (const program of reach.from(runs.length + index).reached)
      if (!lacking.get(program)?.push(name)) lacking.set(program, [name]);
  const gaps = new Map<string, Inventory["gaps"][number]>();
  for (const copybooks of lacking.values()) {
    const key = copybooks.join();
    const gap = gaps.get(key);
    if (gap) gap.programs++;
    else gaps.set(key, { copybooks, programs: 1 });
  }
  return [...gaps.values()];
}
