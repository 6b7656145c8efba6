/** For each vertex, by its number, those that it leads to. */
export type Edges = (number[] | undefined)[];

/** For each vertex, the end of the chain from it that has neither a branch nor one of interest. Each chain is walked once. */
function chainEnds(edges: Edges, wanted: Uint8Array): Int32Array {
  const ends = new Int32Array(wanted.length).fill(-1);
  const chain: number[] = [];
  for (let start = 0; start < ends.length; start++) {
    let vertex = start;
    while (ends[vertex] === -1 && !wanted[vertex] && edges[vertex]?.length === 1) {
      // This ends the walk if the chain is a circle.
      ends[vertex] = vertex;
      chain.push(vertex);
      vertex = edges[vertex]?.[0] as number;
    }
    if (ends[vertex] === -1) ends[vertex] = vertex;
    while (chain.length > 0) ends[chain.pop() as number] = ends[vertex] as number;
  }
  return ends;
}

/** Finds the vertices of interest that one leads to, directly or not. */
export class Reach {
  /** How many edges have been followed. */
  steps = 0;
  private readonly lifted: Int32Array;
  /** Where all edges lead, in one array: with an array for each vertex, a search mostly waits for memory. */
  private readonly targets: Int32Array;
  /** Where each vertex's edges start among them. */
  private readonly firsts: Int32Array;
  private readonly seen: Uint8Array;
  private readonly queue: Int32Array;

  /** `wanted` has a 1 for each vertex of interest. */
  constructor(
    edges: Edges,
    private readonly wanted: Uint8Array,
  ) {
    const { length } = wanted;
    this.lifted = chainEnds(edges, wanted);
    this.seen = new Uint8Array(length);
    this.queue = new Int32Array(length + 1);
    this.firsts = new Int32Array(length + 1);
    this.targets = new Int32Array(edges.reduce((sum, each) => sum + (each?.length ?? 0), 0));
    for (let vertex = 0, at = 0; vertex < length; vertex++) {
      for (const each of edges[vertex] ?? []) this.targets[at++] = this.lift(each);
      this.firsts[vertex + 1] = at;
    }
  }

  /** The vertex at the end of a chain that has neither a branch nor one of interest. */
  lift(start: number): number {
    return this.lifted[start] as number;
  }

  /** `reached` lasts until the next call. `whole` is false if more than `most` edges would have to be followed. */
  from(start: number, most = Number.POSITIVE_INFINITY): { reached: Int32Array; whole: boolean } {
    const { seen, queue, firsts, targets, wanted } = this;
    queue[0] = this.lift(start);
    seen[this.lift(start)] = 1;
    let [at, length, steps] = [0, 1, 0];
    for (; at < length && steps < most; at++) {
      const vertex = queue[at] as number;
      const end = firsts[vertex + 1] as number;
      for (let edge = firsts[vertex] as number; edge < end; edge++, steps++) {
        // Without a branch, which the processor could not predict.
        const next = targets[edge] as number;
        queue[length] = next;
        length += 1 - (seen[next] as number);
        seen[next] = 1;
      }
    }
    this.steps += steps;
    let count = 0;
    for (let place = 0; place < length; place++) {
      const vertex = queue[place] as number;
      seen[vertex] = 0;
      queue[count] = vertex;
      count += wanted[vertex] ? 1 : 0;
    }
    return { reached: queue.subarray(0, count), whole: at === length };
  }
}
