/** For each vertex, by its number, those that it leads to. */
export type Edges = (number[] | undefined)[];

/** Finds the vertices of interest that one leads to, directly or not. */
export class Reach {
  /** How many edges have been followed. */
  steps = 0;
  private readonly marks: Int32Array;
  private readonly lifted: Int32Array;
  private round = 0;

  /** `wanted` has a 1 for each vertex of interest. */
  constructor(
    private readonly edges: Edges,
    private readonly wanted: Uint8Array,
  ) {
    this.marks = new Int32Array(wanted.length);
    this.lifted = new Int32Array(wanted.length).fill(-1);
  }

  /** The vertex at the end of a chain that has neither a branch nor one of interest. Each chain is walked once. */
  lift(start: number): number {
    const { lifted, edges, wanted } = this;
    const chain: number[] = [];
    let vertex = start;
    while (lifted[vertex] === -1 && !wanted[vertex] && edges[vertex]?.length === 1) {
      // This ends the walk if the chain is a circle.
      lifted[vertex] = vertex;
      chain.push(vertex);
      vertex = edges[vertex]?.[0] as number;
    }
    const top = lifted[vertex] === -1 ? vertex : (lifted[vertex] as number);
    for (const each of chain) lifted[each] = top;
    return top;
  }

  /** `whole` is false if more than `most` edges would have to be followed. */
  from(start: number, most = Number.POSITIVE_INFINITY): { reached: number[]; whole: boolean } {
    const { marks, lifted, edges, wanted } = this;
    const round = ++this.round;
    const limit = this.steps + most;
    const queue = [this.lift(start)];
    marks[queue[0] as number] = round;
    let at = 0;
    for (; at < queue.length && this.steps < limit; at++)
      for (const each of edges[queue[at] as number] ?? []) {
        const next = wanted[each] ? each : lifted[each] === -1 ? this.lift(each) : (lifted[each] as number);
        this.steps++;
        if (marks[next] !== round) queue.push(next);
        marks[next] = round;
      }
    return { reached: queue.filter((vertex) => wanted[vertex]), whole: at === queue.length };
  }
}
