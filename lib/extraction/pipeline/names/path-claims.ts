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
  private readonly taken = new Map<string, "file" | "folder">();
  /** Where each delivered folder went. */
  private readonly folders = new Map<string, Claim>();
  /** For a path that was wanted again: the number that it got last. All below it are taken, and are not tried again. */
  private readonly numbers = new Map<string, number>();

  get size(): number {
    return this.taken.size;
  }

  /** A new path for a delivered file, or for the folder that a dump becomes. */
  claim(delivered: string, kind: "file" | "folder"): Claim {
    return this.place(delivered, kind, false);
  }

  /** A new path in a claimed folder, for a name that is already safe. Numbers start at `from`. */
  claimIn(folder: string, name: string, from: number): string {
    return this.firstFree(`${folder}/`, name, from, "file", false);
  }

  /** Only for the path that was claimed last. */
  release(path: string): void {
    this.taken.delete(folded(path));
  }

  /** A claimed path turns out to be a file. */
  markFile(path: string): void {
    this.taken.set(folded(path), "file");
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

  private firstFree(prefix: string, name: string, from: number, kind: "file" | "folder", shared: boolean): string {
    const plain = prefix + name;
    const plainKey = folded(plain);
    // A folder may share a number that a file has to pass over.
    const series = shared ? `${plainKey}/` : plainKey;
    for (let number = Math.max(from, this.numbers.get(series) ?? 1); ; number++) {
      const path = number === 1 ? plain : prefix + numberedName(name, number);
      const key = number === 1 ? plainKey : folded(path);
      const holder = this.taken.get(key);
      if (holder && !(shared && holder === "folder")) continue;
      this.taken.set(key, kind);
      if (number > 1) this.numbers.set(series, number);
      return path;
    }
  }
}
