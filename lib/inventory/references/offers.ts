import type { Content } from "@/lib/inventory/languages/languages";
import { Groups } from "./groups";
import { Mapsets } from "./mapsets";
import type { Named } from "./reference";
import { byKind } from "./reference";
import type { Scan } from "./scan";
import type { ShelvedFile } from "./shelf";
import { namesOf, type Shelf } from "./shelf";
import { MEMBER_NAME, shortProgramNames } from "./short-names";

/** The languages whose copybooks cannot stand in for each other. */
export type Copier = "cobol" | "pli" | "assembler";

export function copierOf(content: Content | undefined): Copier | undefined {
  if (content === "cobol-program" || content === "cobol-copybook") return "cobol";
  return content === "pli" || content === "assembler" ? content : undefined;
}

export interface Wanted extends Named {
  /** For a copybook: the language that copies it. */
  language: Copier | undefined;
}

type Offered = Pick<Scan, "roles" | "defines" | "links" | "maps" | "mapUses">;

/** What the files of a delivery can stand for. */
export class Offers<File extends ShelvedFile> {
  private readonly byName = byKind(() => new Groups<File>());
  /** Programs by what their long names are cut to. */
  private readonly byShortName = new Groups<File>();
  private readonly bySource = new Groups<string>();
  private readonly mapsets = new Mapsets<File>();

  /** `plainly` tells what a file's text is beyond doubt. */
  constructor(
    private readonly shelf: Shelf<File>,
    private readonly plainly: (file: File) => Content | undefined,
  ) {}

  /** Files are to be added in search order. */
  add(file: File, offered: Offered): void {
    const { roles, defines, links } = offered;
    const names = namesOf(file);
    for (const kind of roles) for (const name of names) this.byName[kind].add(name, file);
    for (const { kind, name } of defines) {
      this.byName[kind].add(name, file);
      if (kind === "program") for (const short of shortProgramNames(name)) this.byShortName.add(short, file);
    }
    for (const { name, source } of links) this.bySource.add(name, source);
    this.mapsets.add(file, offered);
  }

  /** The files that satisfy a reference. The first is the one that would be taken. */
  of({ kind, name, language }: Wanted): File[] {
    if (kind === "copybook") return this.copybooks(name, language);
    if (kind === "mapset") return this.mapsets.fitting(name, this.byName.mapset.get(name));
    if (kind !== "program") return this.byName[kind].get(name);
    // A set is walked to its end while it grows: an alias leads to a module, and that to its source.
    const names = new Set([name]);
    for (const each of names) {
      const files = this.programs(each);
      if (files.length > 0) return files;
      for (const source of this.bySource.get(each)) names.add(source);
    }
    return [];
  }

  /** Two long names that are cut to the same are not taken for one. */
  private programs(name: string): File[] {
    const { program } = this.byName;
    if (program.has(name)) return program.get(name);
    if (this.byShortName.has(name)) return this.byShortName.get(name);
    return program.get(shortProgramNames(name).find((short) => program.has(short)) ?? "");
  }

  private copybooks(name: string, language: Copier | undefined): File[] {
    const { copybook } = this.byName;
    const named =
      copybook.has(name) || name.length <= MEMBER_NAME
        ? this.mapsets.fitting(name, copybook.get(name))
        : copybook.get(name.slice(0, MEMBER_NAME)).filter((file) => this.shelf.cutsNames(file));
    // A job that names a copybook does not say of which language.
    const isOwn = ({ content }: File): boolean => (language ? copierOf(content) === language : content !== "cics-bms");
    const own = named.filter(isOwn);
    if (own.length === named.length) return own;
    // A short text may be listed under the wrong language. A mapset only generates its copybook, so it comes last.
    const others = named.filter(
      (file) => !isOwn(file) && (!language || (copierOf(this.plainly(file)) ?? language) === language),
    );
    const generates = (file: File): number => Number(file.content === "cics-bms");
    return [...own, ...others.sort((a, b) => generates(a) - generates(b))];
  }
}
