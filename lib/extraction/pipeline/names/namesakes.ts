import type { StoredFile } from "@/lib/extraction/outputs/output";
import { folded } from "./file-names";

/** A written member. Of an empty one only the path is kept. */
type First = StoredFile | string;

const storedOf = (first: First): StoredFile => (typeof first === "string" ? { path: first, bytes: 0 } : first);

/** The members of one dump by their folded names, to tell a repeat from a namesake with other text. */
export class Namesakes {
  /** The first member of each name or, once the name has repeated, the paths of all by their hashes. */
  private readonly byName = new Map<string, First | Map<string, string>>();
  /** Members whose files bear their names. Few dumps repeat a name, so they are entered only when one is looked up. */
  private unentered: First[] = [];

  constructor(
    private readonly prefix: string,
    private readonly digest: (file: StoredFile) => string,
  ) {}

  /** How many texts have been written under a name. */
  count(key: string): number {
    for (const first of this.unentered) this.byName.set(folded(storedOf(first).path.slice(this.prefix.length)), first);
    this.unentered = [];
    const earlier = this.byName.get(key);
    return earlier instanceof Map ? earlier.size : earlier ? 1 : 0;
  }

  /** `key` may be left out where it is the file's name. */
  addFirst(stored: StoredFile, key?: string): void {
    const first = stored.bytes === 0 ? stored.path : stored;
    if (key === undefined) this.unentered.push(first);
    else this.byName.set(key, first);
  }

  /** Adds a member of a name that `count` has found. If an earlier one has the same text, returns its path instead. */
  addRepeat(stored: StoredFile, key: string): string | undefined {
    const earlier = this.byName.get(key) ?? new Map<string, string>();
    const paths = earlier instanceof Map ? earlier : new Map([[this.hash(storedOf(earlier)), storedOf(earlier).path]]);
    this.byName.set(key, paths);
    const hash = this.hash(stored);
    const twin = paths.get(hash);
    if (!twin) paths.set(hash, stored.path);
    return twin;
  }

  private hash(stored: StoredFile): string {
    return stored.bytes === 0 ? "empty" : this.digest(stored);
  }
}
