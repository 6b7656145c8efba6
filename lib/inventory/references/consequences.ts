/** What follows from absent names: which programs and jobs they block, and which programs lack copybooks. */
import { circlesOf } from "./circles";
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
function upwards({ runs, satisfied, absent }: Dependencies): Edges {
  const edges: Edges = [...new Array(runs.length), ...absent.map(({ users }) => users)];
  // One member defines many transactions. To start one of them is not to need the programs of all.
  for (const { need, provider } of satisfied)
    if (need.kind !== "transaction") addEdge(edges, provider, edges.push(need.users) - 1);
  return edges;
}

/** Programs that call each other in a circle are blocked together, so one of them stands for all. */
function withoutCircles(edges: Edges, heads: Int32Array): Edges {
  const between: Edges = new Array(edges.length);
  // By target: the head that was last given an edge to it.
  const lastFrom = new Int32Array(edges.length).fill(-1);
  for (let vertex = 0; vertex < edges.length; vertex++)
    for (const target of edges[vertex] ?? []) {
      const [from, to] = [heads[vertex] as number, heads[target] as number];
      if (from !== to && lastFrom[to] !== from) addEdge(between, from, to);
      lastFrom[to] = from;
    }
  return between;
}

/** For each head, how many of its circle run so. */
function countByHead(runs: Uint8Array, heads: Int32Array, kind: number): Int32Array {
  const counts = new Int32Array(heads.length);
  for (let member = 0; member < runs.length; member++)
    if (runs[member] === kind) (counts[heads[member] as number] as number)++;
  return counts;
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
  if (absent.length === 0) return [];
  const edges = upwards(dependencies);
  const heads = circlesOf(edges);
  const [programsAt, jobsAt] = [countByHead(runs, heads, RUNS.program), countByHead(runs, heads, RUNS.job)];
  const wanted = Uint8Array.from(programsAt, (programs, head) => (programs || jobsAt[head] ? 1 : 0));
  const reach = new Reach(withoutCircles(edges, heads), wanted);
  const known = new Map<number, Needed["blocks"]>();
  return absent.map((_, index) => {
    const start = reach.lift(runs.length + index);
    if (known.has(start)) return known.get(start);
    const { reached, whole } = reach.from(start, STEPS_A_NAME + Math.max(0, STEPS - reach.steps));
    let [programs, jobs] = [0, 0];
    for (let at = 0; at < reached.length; at++) {
      programs += programsAt[reached[at] as number] as number;
      jobs += jobsAt[reached[at] as number] as number;
    }
    const blocks = { programs, jobs, ...(!whole && { atLeast: true as const }) };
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
