import { type Content, isDclgen } from "@/lib/inventory/contents";
import { inSearchOrder, libraryOf } from "@/lib/inventory/references/choices";

/** A file of the tree. `place` orders the files as they were extracted. */
export interface TreeFile {
  path: string;
  place: number;
  member?: { name: string; content: string; aliases: string[] } | undefined;
}

/** What other members take in, by the kind of search path that finds it. */
const TAKEN_IN = {
  cobol: ["cobol-copybook"],
  pli: ["pli"],
  assembler: ["assembler"],
  rexx: ["rexx"],
  jcl: ["jcl-procedure", "jcl-include"],
} satisfies Record<string, Content[]>;

export type Searched = keyof typeof TAKEN_IN;

export interface SearchPaths {
  /** In the order in which the console searches them. `.` is the tree's root. */
  folders(kind: Searched): string[];
  /** As they are spelled, without the dot. Empty for files that have none. */
  extensions(...contents: Content[]): string[];
}

const extensionOf = (path: string): string => /(?<=[^/]\.)[^./]+$/.exec(path)?.[0] ?? "";

/** Gathers, file by file, which folders hold what. */
export class Libraries {
  private readonly folders = new Map<string, { path: string; place: number; contents: Set<string> }>();
  private readonly extensions = new Map<string, Set<string>>();

  add({ path, place, member }: TreeFile): void {
    const content = member?.content ?? (isDclgen(path) ? "cobol-copybook" : undefined);
    if (!content) return;
    const folder = this.folders.get(libraryOf(path)) ?? { path, place, contents: new Set() };
    folder.place = Math.min(folder.place, place);
    folder.contents.add(content);
    this.folders.set(libraryOf(path), folder);
    this.extensions.set(content, (this.extensions.get(content) ?? new Set<string>()).add(extensionOf(path)));
  }

  inOrder(searchOrder: string[]): SearchPaths {
    const extracted = [...this.folders.values()].sort((a, b) => a.place - b.place);
    const folders = inSearchOrder(extracted, searchOrder);
    return {
      folders: (kind) =>
        folders
          .filter(({ contents }) => TAKEN_IN[kind].some((each) => contents.has(each)))
          .map(({ path }) => libraryOf(path)),
      extensions: (...contents) =>
        [...new Set(contents.flatMap((content) => [...(this.extensions.get(content) ?? [])]))].sort(),
    };
  }
}
