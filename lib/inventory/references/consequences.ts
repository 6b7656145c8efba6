/** What follows from absent names: which programs and jobs they block, and which programs lack copybooks. */
import type { Inventory, Needed } from "./inventory";
import type { Need } from "./needs";
import type { Edges } from "./reach";
import { Reach } from "./reach";

export const RUNS = { program: 1, job: 2 } as const;

/** How members depend on each other. They are known by their numbers. */
export interface Dependencies {
  /** For each member, a value of `RUNS` or 0. */
  runs: Uint8Array;
  /** Each satisfied name, with the member that is taken for it. */
  satisfied: { need: Need; provider: number }[];
  absent: Need[];
}

function addEdge(edges: Edges, from: number, to: number): void {
  if (!edges[from]?.push(to)) edges[from] = [to];
}

/** From each name and member to those that need it. Names get the vertices after the members', the absent ones first. */
function upwards({ runs, satisfied, absent }: Dependencies): Reach {
  const edges: Edges = [...new Array(runs.length), ...absent.map(({ users }) => users)];
  // One member defines many transactions. To start one of them is not to need the programs of all.
  for (const { need, provider } of satisfied)
    if (need.kind !== "transaction") addEdge(edges, provider, edges.push(need.users) - 1);
  const wanted = new Uint8Array(edges.length);
  wanted.set(runs);
  return new Reach(edges, wanted);
}

/** From each member to the copybooks that it copies. The absent ones get the vertices after the members'. */
function downwards({ runs, satisfied, absent }: Dependencies): Reach {
  const edges: Edges = new Array(runs.length);
  for (const { need, provider } of satisfied)
    if (need.kind === "copybook") for (const user of need.users) addEdge(edges, user, provider);
  for (const [index, { users }] of absent.entries())
    for (const user of users) addEdge(edges, user, runs.length + index);
  return new Reach(edges, new Uint8Array(runs.length + absent.length).fill(1, runs.length));
}

/** Exact counts take as long as names times members. Past this many steps each name gets only a few more. */
const STEPS = 30_000_000;
const STEPS_A_NAME = 300;

/** For each absent name, the programs and jobs that need it. */
export function blocksOf(dependencies: Dependencies): Needed["blocks"][] {
  const { runs, absent } = dependencies;
  const reach = upwards(dependencies);
  const known = new Map<number, Needed["blocks"]>();
  return absent.map((_, index) => {
    const start = reach.lift(runs.length + index);
    if (known.has(start)) return known.get(start);
    const { reached, whole } = reach.from(start, STEPS_A_NAME + Math.max(0, STEPS - reach.steps));
    let jobs = 0;
    for (let at = 0; at < reached.length; at++) if (runs[reached[at] as number] === RUNS.job) jobs++;
    const blocks = { programs: reached.length - jobs, jobs, ...(!whole && { atLeast: true as const }) };
    known.set(start, blocks);
    return blocks;
  });
}

/** The programs that lack some of the absent copybooks, grouped by which. */
export function gapsOf(dependencies: Dependencies): Inventory["gaps"] {
  const { runs, absent } = dependencies;
  if (absent.length === 0) return [];
  const reach = downwards(dependencies);
  const byStart = new Map<number, Inventory["gaps"][number]>();
  const gaps = new Map<string, Inventory["gaps"][number]>();
  for (const [member, isProgram] of runs.entries()) {
    if (!isProgram) continue;
    const start = reach.lift(member);
    let gap = byStart.get(start);
    if (!gap) {
      const copybooks: string[] = [];
      for (const vertex of reach.from(start).reached.sort()) copybooks.push(absent[vertex - runs.length]?.name ?? "");
      const key = copybooks.join();
      gap = gaps.get(key) ?? { copybooks, programs: 0 };
      gaps.set(key, gap);
      byStart.set(start, gap);
    }
    gap.programs++;
  }
  return [...gaps.values()].filter(({ copybooks }) => copybooks.length > 0);
}
