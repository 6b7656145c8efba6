import { fileNameOf } from "@/lib/words";
import { Groups } from "./references/groups";
import { withoutStamps } from "./stamps";

/** A path's parts from the last to the first, without stamps and case. */
const partsOf = (path: string): string[] => path.toLowerCase().split("/").map(withoutStamps).reverse();

const nameOf = (path: string): string => withoutStamps(fileNameOf(path).toLowerCase());

/** How many of their last parts two paths share. Being alike all the way counts for more, and so does the very same name. */
function likeness(one: string, other: string): number {
  const [ones, others] = [partsOf(one), partsOf(other)];
  const differing = ones.findIndex((part, index) => part !== others[index]);
  const shared = differing < 0 ? ones.length + Number(ones.length === others.length) / 2 : differing;
  return shared + Number(fileNameOf(one).toLowerCase() === fileNameOf(other).toLowerCase()) / 4;
}

/** The one that is most like a path, unless another is as much. */
function likest(path: string, candidates: string[]): string | undefined {
  const [first, second] = candidates
    .map((each) => ({ each, score: likeness(path, each) }))
    .sort((a, b) => b.score - a.score);
  return first && first.score !== second?.score ? first.each : undefined;
}

/** So many files of a folder are followed to see where it went. */
const WITNESSES = 25;

/** Tells where the files of one delivery are in the next, when their folders or date stamps have changed. In doubt it says nothing. */
export class Moves {
  private readonly gone = new Groups<string>();
  private readonly come = new Groups<string>();
  private readonly present: Set<string>;

  constructor(
    private readonly before: string[],
    private readonly now: string[],
  ) {
    const earlier = new Map(before.map((path) => [path.toLowerCase(), path]));
    this.present = new Set(now.map((path) => path.toLowerCase()));
    for (const [key, path] of earlier) if (!this.present.has(key)) this.gone.add(nameOf(path), key);
    for (const path of now) if (!earlier.has(path.toLowerCase())) this.come.add(nameOf(path), path);
  }

  /** A file's new path. Each of the two must be the other's best match. */
  ofFile(path: string): string | undefined {
    if (this.present.has(path.toLowerCase())) return undefined;
    const name = nameOf(path);
    const to = likest(path, this.come.get(name));
    return to && likest(to, this.gone.get(name)) === path.toLowerCase() ? to : undefined;
  }

  /** A folder's new path, where all its files that can be followed agree on it. Both end in a slash, or are empty for the root. */
  ofFolder(folder: string, holds = (path: string): boolean => path.startsWith(folder)): string | undefined {
    if (this.now.some(holds)) return undefined;
    const depth = folder.split("/").length - 1;
    const places = new Set<string>();
    for (const path of this.before.filter(holds).slice(0, WITNESSES)) {
      const [from, to] = [path.split("/"), this.ofFile(path)?.split("/")];
      if (to)
        places.add(
          to
            .slice(0, depth - from.length)
            .map((part) => `${part}/`)
            .join(""),
        );
    }
    return places.size === 1 ? [...places][0] : undefined;
  }
}
