import type { Named } from "@/lib/inventory/references/reference";
import type { Role } from "./roles";

export const STATES = ["present", "absent", "unresolved"] as const;

/** A file, a transaction, or a name that no file satisfies. */
export interface MapNode {
  /** What names it in an address: a file's path, or `nodeKeyOf` a name. */
  key: string;
  name: string;
  role: Role;
  state: (typeof STATES)[number];
  /** The file, or for a transaction the one that defines it. Empty for what is not present. */
  path: string;
  /** That file is no member, so the viewer cannot show it. */
  carried: boolean;
}

/** No path starts with a slash. */
export const nodeKeyOf = ({ kind, name }: Named, variable = false): string => `/${kind}${variable ? "?" : ""}/${name}`;

/** For each node, by its number, the nodes at the other end of its links. Two arrays hold millions of them. */
export class Links {
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;

  /** A link leads from each of `from` to the node at the same place in `to`. Repeated ones count once. */
  constructor(nodes: number, from: Int32Array, to: Int32Array) {
    const next = new Int32Array(nodes + 1);
    for (const node of from) (next[node + 1] as number)++;
    for (let node = 0; node < nodes; node++) (next[node + 1] as number) += next[node] as number;
    const ends = new Int32Array(from.length);
    for (let at = 0; at < from.length; at++) ends[(next[from[at] as number] as number)++] = to[at] as number;

    const seenFrom = new Int32Array(nodes).fill(-1);
    this.starts = new Int32Array(nodes + 1);
    let kept = 0;
    for (let node = 0, at = 0; node < nodes; this.starts[++node] = kept)
      for (; at < (next[node] as number); at++) {
        const end = ends[at] as number;
        if (seenFrom[end] !== node) ends[kept++] = end;
        seenFrom[end] = node;
      }
    this.ends = ends.slice(0, kept);
  }

  of(node: number): Int32Array {
    return this.ends.subarray(this.starts[node], this.starts[node + 1]);
  }

  count(node: number): number {
    return (this.starts[node + 1] as number) - (this.starts[node] as number);
  }
}

/** What depends on what in a delivery. */
export interface ApplicationMap {
  /** Ordered by role, state, library and name, so that a group is a range of their numbers. */
  nodes: MapNode[];
  numberOf(key: string): number | undefined;
  needs: Links;
  users: Links;
}
