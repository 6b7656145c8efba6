import type { DumpLayout } from "@/lib/dump/layout";
import { CARD_WIDTH, type Members } from "@/lib/dump/lines/members";
import { remark } from "@/lib/findings";
import { counted, quoted } from "@/lib/words";
import type { FormatDefinition, LineFormat, Mark, Sighting } from "./format";
import { NAME, sightBanner } from "./sighting";

/** The first word, after any blanks or `=`, up to a blank or a comma. */
export function firstWord(text: string): string {
  return /^[\s=]*([^\s,]*)/.exec(text)?.[1] ?? "";
}

/** Members that each follow a line with a fixed prefix. Formats with more structure build on this one. */
export class BannerFormat implements LineFormat {
  marks: Mark[];
  watching = false;
  protected readonly prefix: string;
  protected readonly margin: number;
  /** Where banners stand. The first banner settles it. */
  protected column: number | undefined;
  /** Whether the first banner had its name directly after the prefix. */
  private joined = false;
  /** The prefix without a first character that is a control column, where another one would be a banner too. */
  private readonly stem: string | undefined;

  constructor(
    layout: DumpLayout,
    protected readonly members: Members,
  ) {
    this.prefix = layout.banner;
    this.margin = layout.leftMargin;
    const stem = layout.banner.slice(1).trimEnd();
    this.stem = stem.startsWith("MEMBER NAME") || (this.margin > 0 && /^\w.{4}/.test(stem)) ? stem : undefined;
    this.marks = [];
  }

  read(text: string): void {
    const rest = this.afterPrefix(text);
    if (rest === undefined) this.other(text);
    else this.start(text, rest);
  }

  end(_size: number): void {
    this.members.close();
  }

  /** Called for a banner, with what follows its prefix. */
  protected start(text: string, rest: string): void {
    this.members.banner(text, firstWord(rest));
  }

  /** Called for any line that is not a banner. */
  protected other(text: string): void {
    if (this.members.current) this.reportLookalike(text);
    this.members.data(text);
  }

  /** The marks of the format's own cards, once the banners' column is known. */
  protected cardMarks(_column: number): Mark[] {
    return [];
  }

  /** What follows the prefix, if the line is a banner. */
  protected afterPrefix(line: string): string | undefined {
    const rest = this.afterPrefixIn(line);
    // A form feed, or the end-of-file mark of the first of two joined dumps, may stand before a banner.
    return rest === undefined && /^[\f\x1a]/.test(line) ? this.afterPrefixIn(line.replace(/^[\f\x1a]+/, "")) : rest;
  }

  private afterPrefixIn(text: string): string | undefined {
    const column = this.column ?? (this.hasPrefix(text, 0) ? 0 : this.margin);
    if (!this.hasPrefix(text, column)) return undefined;
    const rest = text.slice(column + this.prefix.length);
    const joined = rest[0] !== " " && /\w$/.test(this.prefix) && /^\w/.test(rest);
    if (this.column === undefined) this.settle(column, joined);
    return this.joined || !joined ? rest : undefined;
  }

  private hasPrefix(text: string, column: number): boolean {
    const end = column + this.prefix.length;
    return text.padEnd(end).slice(column, end) === this.prefix;
  }

  private settle(column: number, joined: boolean): void {
    const { stem } = this;
    this.column = column;
    this.joined = joined;
    const banners = stem
      ? [column + 1, column].map((at) => ({ column: at, text: stem }))
      : [column, 0].map((at) => ({ column: at, text: this.prefix.trimEnd() }));
    this.marks = [...banners, ...this.cardMarks(column)];
  }

  private reportLookalike(text: string): void {
    const { stem, column = 0, members } = this;
    const line = members.cutter.lines + 1;
    if (this.hasPrefix(text, column)) {
      members.onMember.add("BANNER_LOOKALIKE", line, () =>
        remark(
          "BANNER_LOOKALIKE",
          `Line ${line}, ${quoted(text)}, stays source: the prefix is only part of its first word.`,
        ),
      );
    } else if (this.hasPrefix(text, 0) || (stem && [column + 1, column].some((at) => text.startsWith(stem, at)))) {
      members.onMember.add("OTHER_BANNER", line, (count) =>
        remark(
          "OTHER_BANNER",
          `${counted(count, "line")} in this member ${count === 1 ? "looks" : "look"} like a banner other than ${quoted(this.prefix)}, and stayed source. Line ${line} reads ${quoted(text)}. If a member starts there, ask for one dump per banner${stem ? `, or use the prefix ${quoted(stem)} with left margin 1` : ""}.`,
        ),
      );
    }
  }
}

/** A first line that ends in a member's name, and whose start comes again before other names. */
function sightRepeatedStart(lines: string[]): Sighting | undefined {
  const first = lines.find((line) => line.trim() !== "") ?? "";
  const banner = new RegExp(`^(.{2,60}?)[ =]+${NAME} *$`).exec(first.slice(0, CARD_WIDTH))?.[1];
  if (!banner || !/^[^\w\s/#]|MEMBER|MODULE/.test(banner)) return undefined;
  const names = lines.filter((line) => line.startsWith(banner)).map((line) => line.slice(banner.length));
  const named = new RegExp(`^[ =]+${NAME} *$`);
  if (new Set(names).size < 2 || names.length * 2 > lines.length || !names.every((name) => named.test(name)))
    return undefined;
  const reason = `${names.length} lines start with ${quoted(banner)} and a name, but that is no known banner.`;
  return { banner, leftMargin: 0, line: lines.indexOf(first) + 1, sure: false, reason };
}

const CMS = { banner: "*COPY", leftMargin: 0 };
const CMS_BANNER = new RegExp(`^\\*COPY +${NAME} *(\\d{8})? *$`);

export const bannerFormat: FormatDefinition = {
  id: "banner",
  label: "Banner lines",
  selectedBy: () => true,
  presets: [{ label: "CMS COPY file", ...CMS }],
  sight: (lines) =>
    lines.filter((line) => CMS_BANNER.test(line)).length > 1
      ? sightBanner(lines, CMS_BANNER, CMS)
      : sightRepeatedStart(lines),
  create: (layout, members) => new BannerFormat(layout, members),
};
