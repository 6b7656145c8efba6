import { libraryOf } from "@/lib/inventory/references/choices";
import { grouped } from "@/lib/words";
import type { MapNode } from "./application-map";

/** Nodes of one role, in the map's order, and what tells them from the others of that role. */
export interface Part {
  nodes: number[];
  label: string;
}

export function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** For each node but the first: 0 if it starts a library, or else 1 more than its name shares with the one before. */
function likenesses(all: MapNode[], nodes: number[]): number[] {
  return nodes.slice(1).map((node, at) => {
    const [a, b] = [all[nodes[at] as number] as MapNode, all[node] as MapNode];
    return libraryOf(a.path) === libraryOf(b.path) ? 1 + sharedLength(a.name, b.name) : 0;
  });
}

/** The places to cut at: between libraries if there are several, or else after the longest prefix that gives few enough. */
function cutsFor(likeness: number[], most: number): number[] {
  const cutsUpTo = (level: number): number[] => likeness.flatMap((each, at) => (each <= level ? at + 1 : []));
  const levels = [...new Set(likeness)].sort((a, b) => a - b);
  let cuts = cutsUpTo(levels[0] ?? 0);
  if (cuts.length >= most) {
    const every = Math.ceil((cuts.length + 1) / most);
    return cuts.filter((_, at) => (at + 1) % every === 0);
  }
  for (const level of levels[0] === 0 ? [] : levels.slice(1)) {
    const finer = cutsUpTo(level);
    if (finer.length >= most) break;
    cuts = finer;
  }
  return cuts;
}

/** The last two folders, since many libraries are called `src` or `cbl`. */
export function libraryLabel({ path }: Pick<MapNode, "path">): string {
  const library = libraryOf(path);
  return library === "." ? "Top folder" : library.split("/").slice(-2).join("/");
}

/** Cuts nodes into 2 to `most` parts, by library or by the start of their names. */
export function split(all: MapNode[], nodes: number[], most: number): Part[] {
  const likeness = likenesses(all, nodes);
  const byLibrary = likeness.includes(0);
  const starts = [0, ...cutsFor(likeness, most)];
  return starts.map((start, at) => {
    const end = starts[at + 1] ?? nodes.length;
    const [first, last] = [all[nodes[start] as number] as MapNode, all[nodes[end - 1] as number] as MapNode];
    const shared = sharedLength(first.name, last.name);
    // A prefix stands for a part only if no neighbour has it too.
    const own = shared > 0 && [likeness[start - 1], likeness[end - 1]].every((each = 0) => each <= shared);
    const more = likeness.slice(start, end - 1).filter((each) => each === 0).length;
    const libraries = libraryLabel(first) + (more > 0 ? ` and ${grouped(more)} more` : "");
    const telling = Math.max(shared + 1, likeness[start - 1] ?? 0, likeness[end - 1] ?? 0);
    const names = own
      ? `${first.name.slice(0, shared)}*`
      : `${first.name.slice(0, telling)}* to ${last.name.slice(0, telling)}*`;
    return { nodes: nodes.slice(start, end), label: byLibrary ? libraries : names };
  });
}
