import type { Edges } from "./reach";

/**
 * For each vertex, the one that stands for all that lead to it and that it leads to. This is Tarjan's search, with a stack of
 * its own since a path may be as long as the delivery.
 */
export function circlesOf(edges: Edges): Int32Array {
  const { length } = edges;
  const heads = new Int32Array(length).fill(-1);
  /** When each was first met, counted from 1, and the earliest that it is known to lead back to. */
  const [met, earliest] = [new Int32Array(length), new Int32Array(length)];
  const followed = new Int32Array(length);
  const path: number[] = [];
  const headless: number[] = [];
  let time = 0;

  function enter(vertex: number): void {
    met[vertex] = earliest[vertex] = ++time;
    path.push(vertex);
    headless.push(vertex);
  }

  function leave(vertex: number): void {
    path.pop();
    if (earliest[vertex] === met[vertex]) while (heads[vertex] === -1) heads[headless.pop() as number] = vertex;
  }

  for (let start = 0; start < length; start++) {
    if (met[start] === 0) enter(start);
    while (path.length > 0) {
      const vertex = path[path.length - 1] as number;
      const next = edges[vertex]?.[followed[vertex] as number];
      if (next === undefined) leave(vertex);
      else if (met[next] === 0) enter(next);
      else {
        if (heads[next] === -1) earliest[vertex] = Math.min(earliest[vertex] as number, earliest[next] as number);
        followed[vertex] = (followed[vertex] as number) + 1;
      }
    }
  }
  return heads;
}
