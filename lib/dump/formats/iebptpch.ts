/** The punch and print output of IEBPTPCH. Column 1 holds a stacker code or a printer control, unless it was stripped. */
import { Unreadable } from "@/lib/dump/layout";
import { BannerFormat, firstWord } from "./banner";
import type { FormatDefinition, Mark, Sighting } from "./format";
import { NAME, sightBanner } from "./sighting";

const HEADING = /^[1\f ] {40,}PAGE +\d{1,5} *$/;
const HEADINGS = "page headings";
const LOG = "the job's log";
const LOG_START = "PRINT/PUNCH DATA SET UTILITY";
const LOG_LINE = /^.? *(IEB\d{3}I +)?(END OF DATA FOR SDS OR MEMBER|EOF ON SYSIN|PRINT\/PUNCH DATA SET UTILITY)/;
/** Groups of eight characters with two blanks between, and a star at the record's end. */
const GROUPED = /^.?(?:.{8} {2}){8,11}.{1,8} {0,2}\*{1,2} *$/;
/** Names stand ten columns apart, 13 columns after the start of `MEMBER NAME`. */
const ALIAS_LINE = /^(ALIASES| {7}) {6}((?:\S.{7} {2})*\S{1,8}) *$/;
/** A card holds five aliases, a print line more. */
const FULL_ALIAS_LINE = 5;

class Iebptpch extends BannerFormat {
  private readonly punched = /^[VW]/.test(this.prefix);
  /** What may follow: the first line of aliases, or a further one. */
  private aliases: "first" | "more" | undefined;
  /** A line like a page heading, and the blank lines after it. It is one if a banner follows. */
  private held: string[] = [];
  private logged = false;

  override end(size: number): void {
    this.release(false);
    super.end(size);
  }

  protected override cardMarks(): Mark[] {
    const starts = ["1", " ".repeat(41), "END OF DATA", " END OF DATA", " EOF ON", " IEB"];
    return this.punched ? [] : starts.map((text) => ({ column: 0, text }));
  }

  protected override afterPrefix(line: string): string | undefined {
    // A captured log echoes the control statements.
    return this.logged && line.includes("MEMBER NAME=") && !this.members.current ? undefined : super.afterPrefix(line);
  }

  protected override start(text: string, rest: string): void {
    const { members } = this;
    const continues = this.held.length > 0 && members.current?.name === firstWord(rest);
    this.release(true);
    if (continues) members.card(text);
    else super.start(text, rest);
    this.aliases = "first";
    this.watching = true;
  }

  protected override other(text: string): void {
    if (this.readAliases(text)) return;
    this.watching = false;
    if (this.punched) super.other(text);
    else this.printed(text);
  }

  private printed(text: string): void {
    const { members, held } = this;
    const blank = held.length > 0 && held.length < 4 && text.slice(1).trim() === "";
    if (!blank) this.release(false);
    if (blank || HEADING.test(text)) {
      this.held.push(text);
      this.watching = true;
    } else if (!members.current) {
      this.logged ||= text.includes(LOG_START);
      members.outside(text, this.logged ? LOG : undefined);
    } else if (this.logged && LOG_LINE.test(text)) {
      members.outside(text, LOG);
    } else if (members.count === 1 && members.cutter.lines === 0 && GROUPED.test(text)) {
      throw new Unreadable(
        "It is an IEBPTPCH listing in groups of eight characters, which no margin can mend. Ask for it to be punched, or printed with MAXFLDS=1 and RECORD FIELD=(80).",
      );
    } else {
      super.other(text);
    }
  }

  private release(beforeBanner: boolean): void {
    const lines = this.held.splice(0);
    const heading = beforeBanner || !this.members.current || /^[1\f]/.test(lines[0] ?? "");
    for (const [index, line] of lines.entries()) {
      if (index === 0 && heading) this.members.outside(line, HEADINGS);
      else if (beforeBanner) this.members.card(line);
      else this.members.data(line);
    }
  }

  private readAliases(text: string): boolean {
    const expected = this.aliases;
    this.aliases = undefined;
    const [, word, list] =
      (expected && ALIAS_LINE.exec(text.slice((this.column ?? 0) + this.prefix.indexOf("MEMBER")))) || [];
    if (!list || (word === "ALIASES") !== (expected === "first")) return false;
    const names = list.split(/ +/);
    if (expected === "more" && !names.every((name, index) => list.startsWith(name, index * 10))) return false;
    for (const name of names) this.members.alias(name);
    this.members.card(text);
    if (names.length >= FULL_ALIAS_LINE) this.aliases = "more";
    return true;
  }
}

const BANNER = new RegExp(`^\\f?([VW 01+-]?)MEMBER NAME {1,2}${NAME} *(\\d{8})? *$`);

function sight(lines: string[]): Sighting | undefined {
  const at = lines.findIndex((line) => BANNER.test(line));
  const control = BANNER.exec(lines[at] ?? "")?.[1];
  if (control === undefined) return undefined;
  const after = lines.slice(at).filter((line) => line !== "");
  const stacked = /[VW]/.test(control) && after.filter((line) => /^[VW]/.test(line)).length > after.length * 0.9;
  const fits = (before: string[]): boolean => {
    const text = before.filter((line) => line.trim() !== "");
    return stacked ? text.length <= 10 : text.length === 0 || HEADING.test(text.at(-1) ?? "");
  };
  return sightBanner(lines, BANNER, { banner: `${control}MEMBER NAME`, leftMargin: control.length }, fits);
}

export const iebptpchFormat: FormatDefinition = {
  id: "iebptpch",
  label: "IEBPTPCH",
  selectedBy: (banner) => /^.?MEMBER NAME *$/.test(banner),
  presets: [
    { label: "IEBPTPCH punch", banner: "VMEMBER NAME", leftMargin: 1 },
    { label: "IEBPTPCH print", banner: " MEMBER NAME", leftMargin: 1 },
    { label: "IEBPTPCH without column 1", banner: "MEMBER NAME", leftMargin: 0 },
  ],
  sight,
  create: (layout, members) => new Iebptpch(layout, members),
};
