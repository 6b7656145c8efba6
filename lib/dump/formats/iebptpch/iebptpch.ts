/** The punch and print output of IEBPTPCH. Column 1 holds a stacker code or a printer control, unless it was stripped. */
import { BannerFormat, firstWord } from "@/lib/dump/formats/banner";
import type { FormatDefinition, Mark, Sighting } from "@/lib/dump/formats/format";
import { sightBanner } from "@/lib/dump/formats/sighting";
import { type DumpLayout, Unreadable } from "@/lib/dump/layout";
import type { Members } from "@/lib/dump/lines/members";
import { remark } from "@/lib/findings";
import { CardPairs } from "./card-pairs";
import { Aliases, BANNER, BEFORE_NUMBER, HEADING, isNumbered, LOG_LINE, LOG_START } from "./lines";
import { type Options, optionsOf } from "./options";
import { Titles } from "./titles";

const HEADINGS = "page headings";
const LOG = "the job's log";

class Iebptpch extends BannerFormat {
  private readonly punched = /^[VW]/.test(this.prefix);
  private readonly titles: Titles;
  private readonly pairs: CardPairs | undefined;
  private aliases: Aliases | undefined;
  /** A line like a page heading, and the blank lines after it. It is one if a banner follows. */
  private held: string[] = [];
  private logged: boolean;
  private linesAtBanner = 0;

  constructor(
    layout: DumpLayout,
    members: Members,
    private readonly options: Options,
  ) {
    super(layout, members);
    this.logged = options.logged;
    this.titles = new Titles(options.titles, members);
    this.pairs = options.pairing && new CardPairs(options.pairing, members);
  }

  override read(text: string): void {
    super.read(text);
    this.watching = Boolean(this.aliases?.mayGoOn || this.pairs) || this.held.length > 0 || this.titles.watching;
  }

  override end(size: number): void {
    this.release(false);
    this.pairs?.end();
    this.titles.end();
    if (this.options.mayPair) {
      const message =
        "Every second line is blank or nearly so, and all were kept. If it was punched into a data set with LRECL=80, those are no lines of their own.";
      this.members.onDump.add("CARDS_JOINED", 1, () => remark("CARDS_JOINED", message, { line: undefined }));
    }
    super.end(size);
  }

  protected override cardMarks(): Mark[] {
    const starts = ["1", " ".repeat(41), "END OF DATA", " END OF DATA", " EOF ON", " IEB"];
    const aliases = { column: this.cardColumn, text: "ALIASES" };
    return [aliases, ...(this.punched ? [] : starts.map((text) => ({ column: 0, text })))];
  }

  protected override afterPrefix(line: string): string | undefined {
    // A captured log echoes the control statements.
    return this.logged && line.includes("MEMBER NAME=") && !this.members.current ? undefined : super.afterPrefix(line);
  }

  protected override start(text: string, rest: string): void {
    const { members, options } = this;
    if (options.refusal) throw new Unreadable(options.refusal);
    const headed = this.held.length > 0;
    this.pairs?.end();
    this.release(true);
    if (headed && members.current?.name === firstWord(rest)) members.card(text);
    else super.start(text, rest);
    this.aliases = new Aliases(text.length > BEFORE_NUMBER && isNumbered(this.cardIn(text)));
    this.linesAtBanner = members.cutter.lines;
    this.titles.begin(headed);
  }

  protected override other(text: string): void {
    const { members, held } = this;
    const names = members.cutter.lines === this.linesAtBanner ? this.aliases?.read(this.cardIn(text)) : undefined;
    if (names) {
      for (const name of names) members.alias(name);
      members.card(text);
      return;
    }
    this.aliases = undefined;
    const blank = held.length > 0 && held.length < 4 && text.slice(1).trim() === "";
    if (!blank) this.release(false);
    if (blank || (!this.punched && HEADING.test(text))) {
      held.push(text);
    } else if (!members.current) {
      this.logged ||= LOG_START.test(text);
      members.outside(text, this.logged ? LOG : undefined);
    } else if (this.logged && LOG_LINE.test(text)) {
      members.outside(text, LOG);
    } else if (!this.titles.read(text, this.cardIn(text).trimEnd())) {
      if (this.pairs) this.pairs.read(text, this.cardColumn);
      else super.other(text);
    }
  }

  private get cardColumn(): number {
    return (this.column ?? 0) + this.prefix.indexOf("MEMBER");
  }

  private cardIn(text: string): string {
    return text.slice(this.cardColumn);
  }

  private release(beforeBanner: boolean): void {
    if (this.held.length === 0) return;
    const lines = this.held.splice(0);
    const heading = beforeBanner || !this.members.current || /^[1\f]/.test(lines[0] ?? "");
    for (const [index, line] of lines.entries()) {
      if (index === 0 && heading) this.members.outside(line, HEADINGS);
      else if (beforeBanner) this.members.card(line);
      else this.members.data(line);
    }
  }
}

function sight(lines: string[]): Sighting | undefined {
  const at = lines.findIndex((line) => BANNER.test(line));
  const control = BANNER.exec(lines[at] ?? "")?.[1];
  if (control === undefined) return undefined;
  const after = lines.slice(at).filter((line) => line !== "");
  const stacked = /[VW]/.test(control) && after.filter((line) => /^[VW]/.test(line)).length > after.length * 0.9;
  const fits = (before: string[]): boolean => {
    const text = before.filter((line) => line.trim() !== "");
    const last = text.at(-1) ?? "";
    if (text.some((line) => LOG_START.test(line)) && LOG_LINE.test(last)) return true;
    return stacked ? text.length <= 10 : text.length === 0 || HEADING.test(last);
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
  create: (layout, members, ahead) => new Iebptpch(layout, members, optionsOf(ahead)),
};
