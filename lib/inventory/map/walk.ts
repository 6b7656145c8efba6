import type { ApplicationMap, Links } from "./application-map";

/** All that some nodes lead to, directly or not. */
export interface Walk {
  /** The nearest first, without the starts. */
  reached: number[];
  /** For each node, the fewest links from a start: 0 for a start, and -1 if it is not reached. */
  steps: Int32Array;
  /** For each reached node, the one before it on such a way. */
  before: Int32Array;
}

/** `passes` says whether the walk goes on from a reached node. */
export function walk(links: Links, size: number, starts: number[], passes?: (node: number) => boolean): Walk {
  const steps = new Int32Array(size).fill(-1);
  const before = new Int32Array(size);
  const queue = starts.slice();
  for (const start of starts) steps[start] = 0;
  for (const node of queue) {
    const step = steps[node] as number;
    if (step > 0 && passes && !passes(node)) continue;
    for (const next of links.of(node)) {
      if (steps[next] !== -1) continue;
      steps[next] = step + 1;
      before[next] = node;
      queue.push(next);
    }
  }
  return { reached: queue.slice(starts.length), steps, before };
}

/** Whether a node's text is part of what uses it, or is read by that. */
export function isTakenIn({ nodes }: ApplicationMap, node: number): boolean {
  return !["program", "job", "transaction", "definition"].includes(nodes[node]?.role as string);
}

/** The programs and jobs that take a node in, directly or through other copybooks and the like. Not their callers. */
export function touchedBy(map: ApplicationMap, node: number): Walk {
  const found = walk(map.users, map.nodes.length, [node], (each) => isTakenIn(map, each));
  const runs = (each: number): boolean => ["program", "job"].includes(map.nodes[each]?.role as string);
  return { ...found, reached: found.reached.filter(runs) };
}
