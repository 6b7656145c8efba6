import { isDclgen } from "@/lib/inventory/contents";
import type { Content } from "@/lib/inventory/languages/languages";
import { isForeignName } from "@/lib/inventory/typing/names";
import { Groups } from "./groups";
import { inLines } from "./in-lines";
import type { OtherMember, OtherMembers } from "./opened";
import { Opened } from "./opened";
import { MEMBER_NAME } from "./short-names";

/** A member, or a carried-over file that one may refer to. */
export interface ShelvedFile extends OtherMember {
  aliases: string[];
  content: Content | undefined;
  /** It came in a dump. */
  dumped: boolean;
  /** It was found to read as another content than its library's. */
  misplaced: boolean;
}

/** How many characters of opened files are kept. */
const KEPT = 16 * 1024 * 1024;
const OVERHEAD = 1024;

/** In upper case. A member of a dump may be named with its extension, or with VSE's type. */
export function namesOf({ name, aliases }: ShelvedFile): string[] {
  const dot = name.lastIndexOf(".");
  if (dot <= 0 && aliases.length === 0) return [name.toUpperCase()];
  return [name, ...(dot > 0 ? [name.slice(0, dot)] : []), ...aliases].map((each) => each.toUpperCase());
}

/** Settings and SQL are given to steps as control cards are. */
const READ_BY_STEPS = /\.(sql|ddl|cfg|conf|properties|ini|xml|json|csv|sh)$/i;

/** Whether a file that is no member could be what a member refers to. */
export function isShelved(path: string): boolean {
  return !isForeignName(path) || READ_BY_STEPS.test(path);
}

/** What a file counts as when one is looked for. */
function countsAs({ content, path }: ShelvedFile): Content {
  return content ?? (isDclgen(path) ? "cobol-copybook" : "other");
}

/** The files of a delivery by their names. */
export interface ShelfIndex<File> {
  /** A copybook's name is too long for a library, so the names in COPY statements were not cut short either. */
  readonly longNames: boolean;
  /** In search order. */
  named(name: string): File[];
}

export class FileIndex<File extends ShelvedFile> implements ShelfIndex<File> {
  readonly longNames: boolean;
  private readonly byName = new Groups<File>();

  /** `files` are in search order. */
  constructor(readonly files: File[]) {
    for (const file of files) for (const name of namesOf(file)) this.byName.add(name, file);
    this.longNames = files.some(
      ({ content, dumped, name }) => content === "cobol-copybook" && !dumped && name.length > MEMBER_NAME,
    );
  }

  named(name: string): File[] {
    return this.byName.get(name);
  }

  /** The groups of files that bear one name. */
  namesakes(): Iterable<[string, File[]]> {
    return this.byName.repeated();
  }
}

/** Finds and opens the files of a delivery, for the scanners that have to look into other members. */
export class Shelf<File extends ShelvedFile> implements OtherMembers {
  private readonly opened = new Map<ShelvedFile, Opened>();
  private kept = 0;

  /** `read` gives nothing for a file that is not to be read. */
  constructor(
    private readonly index: ShelfIndex<File>,
    private readonly read: (file: File) => string | undefined,
  ) {}

  /** Whether a longer name means this file, because only its first eight characters are looked up. */
  cutsNames(file: ShelvedFile): boolean {
    return file.dumped || !this.index.longNames;
  }

  /** The first file of a name that has the earliest of these contents. One that is no member counts as other text. */
  find(name: string, contents: readonly string[], except?: OtherMember[]): File | undefined {
    const whole = this.index.named(name);
    const files =
      whole.length === 0 && name.length > MEMBER_NAME
        ? this.index.named(name.slice(0, MEMBER_NAME)).filter((file) => this.cutsNames(file))
        : whole;
    for (const content of contents)
      for (const file of files) if (countsAs(file) === content && !except?.includes(file)) return file;
    return undefined;
  }

  open(file: File): Opened | undefined {
    const known = this.opened.get(file);
    const text = known ? undefined : this.read(file);
    if (text === undefined) return known;
    this.kept += text.length + OVERHEAD;
    if (this.kept > KEPT) {
      this.opened.clear();
      this.kept = text.length;
    }
    const opened = new Opened(file, inLines(text));
    this.opened.set(file, opened);
    return opened;
  }
}
