import { Opened } from "@/lib/inventory/references/opened";
import type { Scan } from "@/lib/inventory/references/scan";
import { NAMERS } from "./naming-statements";
import { parseSource } from "./parse-source";
import { type Body, type Source, SYMBOL } from "./source";

export const ASSEMBLER = ["assembler"];
/** A short COPY member is easily taken for other text. */
const COPIED = ["assembler", "cics-bms", "ims-dbd", "ims-psb", "ims-transaction", "other"];

/** How deep a program's members are followed, and those of a member that is only a part of one. */
const DEEPEST = 50;
const DEEPEST_FOR_A_PART = 4;

const MOST_SEARCHES = 8;

/** A member that the assembler reads for the one being scanned. */
export interface Part {
  source: Source;
  /** Absent for the member being scanned, as are the next two. */
  opened?: Opened;
  /** The line that leads to it. */
  line?: number;
  name?: string;
  depth: number;
}

/** A member with the COPY members and library macros that it reaches. */
export class Assembly {
  readonly parts: Part[];
  /** The definitions of each macro. Conditional assembly may choose among several. */
  readonly macros = new Map<string, Body[]>();
  /** The operations that need no library: macros that it defines or copies, and what OPSYN makes. */
  readonly own = new Set<string>();
  /** It goes deeper than was followed. */
  cut = false;
  /** It reaches the member being scanned again. */
  circular = false;
  private readonly seen = new Set<string>();
  private generated: Set<Body> | "all" | undefined;
  private readonly itself: Opened;
  private searches = 0;

  /** Only a program `answers` for the members that it reaches. */
  constructor(
    private readonly text: string,
    source: Source,
    private readonly scan: Scan,
    private readonly answers: boolean,
  ) {
    this.parts = [];
    this.itself = new Opened({ name: "", path: "", content: "assembler" }, text);
    this.add({ source, depth: 0 });
    // All that is copied comes first, since what it defines is not looked for in a library.
    for (let copied = 0, called = 0; called < this.parts.length; )
      if (copied < this.parts.length) this.followCopies(this.parts[copied++] as Part);
      else this.followCalls(this.parts[called++] as Part);
  }

  /**
   * Whether the assembler would generate a body. Programs often define or copy many more macros than they call. Of a
   * member that is only a part of one, that is not known.
   */
  generates(body: Body): boolean {
    this.generated ??= this.findGenerated();
    return this.generated === "all" || this.generated.has(body);
  }

  private findGenerated(): Set<Body> | "all" {
    if (!this.parts[0]?.source.ended) return "all";
    // A set is walked to its end while it grows.
    const bodies = new Set(this.parts.map(({ source }) => source.open));
    const called = new Set<string>();
    for (const { calls, namings } of bodies) {
      if (namings.some(({ kind }) => kind === "macro")) return "all";
      for (const { operation } of calls) {
        // OPSYN may call any macro by another name.
        if (this.own.has(operation) && !this.macros.has(operation)) return "all";
        if (!called.has(operation)) for (const body of this.macros.get(operation) ?? []) bodies.add(body);
        called.add(operation);
      }
    }
    return bodies;
  }

  /** What a further parser makes of the members that mention a symbol. Few programs need any. */
  mentioning<Result>(symbol: string, parse: (text: string) => Result): Result[] {
    if (!SYMBOL.test(symbol)) return [];
    const mention = new RegExp(symbol.replaceAll("$", "\\$"), "i");
    const members = this.parts.map(({ opened }) => opened ?? this.itself);
    // Searching costs less than parsing only while the symbols are few.
    const searches = this.searches++ < MOST_SEARCHES;
    return members.filter(({ text }) => !searches || mention.test(text)).map((member) => member.parsed(parse));
  }

  private add(part: Part, fromLibrary?: string): void {
    this.parts.push(part);
    for (const name of part.source.synonyms) this.own.add(name);
    for (const body of part.source.macros) {
      const name = body.prototype?.operation ?? "";
      if (!this.macros.get(name)?.push(body)) this.macros.set(name, [body]);
      if (name !== fromLibrary) this.own.add(name);
    }
  }

  private followCopies(part: Part): void {
    for (const { namings } of part.source.bodies)
      for (const { kind, name, line, as } of namings)
        if (kind === "copybook" && as === "name") this.follow(part, name, line, true);
  }

  private followCalls(part: Part): void {
    for (const { calls } of part.source.bodies)
      for (const { operation, line } of calls)
        if (!this.own.has(operation) && !NAMERS.has(operation)) this.follow(part, operation, line, false);
  }

  private follow(from: Part, name: string, line: number, copied: boolean): void {
    const { scan, seen } = this;
    const key = copied ? ` ${name}` : name;
    if (seen.has(key)) return;
    seen.add(key);
    const contents = copied ? COPIED : ASSEMBLER;
    if (from.depth >= (this.answers ? DEEPEST : DEEPEST_FOR_A_PART)) {
      this.cut ||= scan.find(name, contents) !== undefined;
      return;
    }
    // A program of that name is not what is meant.
    const fits = (each: Opened): boolean => {
      const { ended, isMacro } = each.parsed(parseSource);
      return !ended && (copied || isMacro);
    };
    const opened = scan.open(name, contents, fits);
    if (!opened) return;
    if (opened.text === this.text) {
      this.circular ||= from.depth > 0;
      return;
    }
    if (!fits(opened)) return;
    const source = opened.parsed(parseSource);
    if (this.answers) scan.taken.add(opened.file);
    if (opened.file.content === "other" || !opened.file.content) scan.whole &&= source.whole;
    this.add({ source, opened, line: from.line ?? line, name, depth: from.depth + 1 }, copied ? undefined : name);
  }
}
