import { fileNameOf } from "@/lib/words";
import { folded, numberedName, safeFileName } from "./file-names";

export interface Claim {
  path: string;
  /** A part of the path had to be spelled differently. */
  respelled: boolean;
  /** A part of the path was taken, and got a number. */
  numbered: boolean;
}

/** Hands out the paths of one extraction, so that nothing is overwritten, even where case is ignored. */
export class PathClaims {
  /** How many paths have been claimed. */
  size = 0;
  /** By folder and then by name, both folded. A member then costs no key besides its name. */
  private readonly taken = new Map<string, Map<string, "file" | "folder">>();
  private last: { prefix: string; key: string; names: Map<string, "file" | "folder"> } | undefined;
  /** Where each delivered folder went. */
  private readonly folders = new Map<string, Claim>();
  /** For a path that was wanted again: the number that it got last. All below it are taken, and are not tried again. */
  private readonly numbers = new Map<string, number>();

  /** A new path for a delivered file, or for the folder that a dump becomes. */
  claim(delivered: string, kind: "file" | "folder"): Claim {
    return this.place(delivered, kind, false);
  }

  /** A new path in a claimed folder, given with its slash, for a name that is already safe. Numbers start at `from`. */
  claimIn(prefix: string, name: string, from: number): string {
    return this.firstFree(prefix, name, from, "file", false);
  }

  /** The same, but only without a number. `key` is the folded name. */
  claimIfFree(prefix: string, name: string, key: string): string | undefined {
    const { names } = this.namesIn(prefix);
    if (names.has(key)) return undefined;
    names.set(key, "file");
    this.size++;
    return prefix + name;
  }

  /** Only for the path that was claimed last. */
  release(path: string): void {
    this.namesIn(path.slice(0, path.lastIndexOf("/") + 1)).names.delete(folded(fileNameOf(path)));
  }

  /** A claimed path turns out to be a file. */
  markFile(path: string): void {
    this.namesIn(path.slice(0, path.lastIndexOf("/") + 1)).names.set(folded(fileNameOf(path)), "file");
  }

  private place(delivered: string, kind: "file" | "folder", shared: boolean): Claim {
    const slash = delivered.lastIndexOf("/");
    const parent = slash < 0 ? undefined : this.folder(delivered.slice(0, slash));
    const prefix = parent ? `${parent.path}/` : "";
    const name = delivered.slice(slash + 1);
    const safe = safeFileName(name);
    const path = this.firstFree(prefix, safe, 1, kind, shared);
    return {
      path,
      respelled: Boolean(parent?.respelled) || safe !== name,
      numbered: Boolean(parent?.numbered) || path !== prefix + safe,
    };
  }

  private folder(delivered: string): Claim {
    const claim = this.folders.get(delivered) ?? this.place(delivered, "folder", true);
    this.folders.set(delivered, claim);
    return claim;
  }

  private namesIn(prefix: string): NonNullable<PathClaims["last"]> {
    if (this.last?.prefix === prefix) return this.last;
    const key = folded(prefix);
    const names = this.taken.get(key) ?? new Map();
    this.taken.set(key, names);
    this.last = { prefix, key, names };
    return this.last;
  }

  private firstFree(prefix: string, name: string, from: number, kind: "file" | "folder", shared: boolean): string {
    const { names, key: folder } = this.namesIn(prefix);
    this.size++;
    // A folder may share a number that a file has to pass over.
    const series = `${folder}${folded(name)}${shared ? "/" : ""}`;
    for (let number = Math.max(from, this.numbers.get(series) ?? 1); ; number++) {
      const numbered = numberedName(name, number);
      const key = folded(numbered);
      const holder = names.get(key);
      if (holder && !(shared && holder === "folder")) continue;
      names.set(key, kind);
      if (number > 1) this.numbers.set(series, number);
      return prefix + numbered;
    }
  }
}
