import { FILLER } from "@/lib/dump/encodings/code-pages";
import type { Doubt } from "@/lib/dump/encodings/line-decoder";
import type { DumpLayout } from "@/lib/dump/layout";
import type { DumpListener, LineRole, MemberStart, Statistics } from "@/lib/dump/listener";
import { remark } from "@/lib/findings";
import { counted, quoted } from "@/lib/words";
import { LineCutter, type LineOrigin } from "./line-cutter";
import { checkLineCount } from "./statistics";
import { Tally } from "./tally";

/** The widest print line. What stands further right on a banner or a card is not a remark but lost source. */
export const CARD_WIDTH = 133;
const MOST_ALIASES = 10_000;

interface OpenMember {
  name: string;
  binary: boolean;
  aliases: string[];
  statistics: Statistics | undefined;
}

/**
 * What a format builds members with. Each line of a dump goes to exactly one of `banner`, `data`, `card` and
 * `outside`, which is how no line is lost without a word.
 */
export class Members {
  /** Lines of the dump that have been accounted for. */
  lineNumber = 0;
  /** Members begun. */
  count = 0;
  /** The steps of a wrapping job that load no member. */
  idleSteps = 0;
  current: OpenMember | undefined;
  /** The coming cards are a packed member's, and no lines. */
  unpacking = false;
  /** Remarks on the current member. */
  readonly onMember = new Tally();
  /** Remarks on the dump as a whole. */
  readonly onDump = new Tally();
  readonly cutter: LineCutter;

  constructor(
    layout: DumpLayout,
    private readonly origin: LineOrigin,
    private readonly listener: DumpListener,
  ) {
    this.cutter = new LineCutter(layout, origin, this.onMember, (bytes) => listener.write(bytes));
  }

  /** A line that starts a member. */
  banner(text: string, name: string, statistics?: Statistics): void {
    this.close();
    this.account(text, "banner");
    this.begin({ name: name.includes(FILLER) ? name.replaceAll(FILLER, "") : name, line: this.lineNumber }, statistics);
  }

  /** Starts a member that has no banner line. */
  begin(start: MemberStart, statistics?: Statistics): void {
    this.count++;
    this.current = { name: start.name, binary: start.binary ?? false, aliases: [], statistics };
    this.listener.begin(start);
  }

  /** Bytes of a binary member. */
  bytes(bytes: Uint8Array): void {
    this.listener.write(bytes);
  }

  unpacked(bytes: number): void {
    this.listener.unpacked?.(bytes);
  }

  alias(name: string): void {
    const aliases = this.current?.aliases;
    if (aliases && name !== "" && !aliases.includes(name) && aliases.length < MOST_ALIASES) aliases.push(name);
  }

  /** A line of source, or stray text if no member is open. */
  data(text: string): void {
    if (!this.current) {
      this.outside(text);
      return;
    }
    this.account(text, "data");
    this.cutter.text(text);
  }

  /** A line that the format explains, and that is not source. */
  card(text: string): void {
    this.account(text, "card");
  }

  /** A line that belongs to no member. `known` names it where it is expected, as a wrapping job is. */
  outside(text: string, known?: string): void {
    this.account(text, "outside");
    if (/[^\s\x1a]/.test(text)) this.reportOutside(text, known);
  }

  private reportOutside(text: string, known?: string): void {
    this.onDump.add(`TEXT_OUTSIDE_MEMBER:${known}`, this.lineNumber, (count, line) => {
      const lines = `${counted(count, "line")} ${known ? `of ${known}` : "outside any member"}`;
      const message = `${lines} ${count === 1 ? "was" : "were"} not extracted. Line ${line} reads ${quoted(text)}.`;
      return known
        ? remark("TEXT_OUTSIDE_MEMBER", message, { severity: "info" })
        : remark(
            "TEXT_OUTSIDE_MEMBER",
            `${message} If that is source, a banner is missing or the dump's start was lost.`,
          );
    });
  }

  /** Notes that the coming line may be decoded wrongly. */
  doubt(text: string, doubt: Doubt): void {
    const code = doubt === "undecodable" ? "UNDECODABLE_BYTES" : "ENCODING_ASSUMED";
    const { encoding } = this.origin;
    this.onDump.add(`${code}:${doubt}`, this.lineNumber + 1, (count, line) => {
      const lines = counted(count, "line");
      const cause = {
        assumed: `It was read as ${encoding === "utf-8" ? "windows-1252" : encoding}; another code page would change ${lines}.`,
        "double-byte": `It has double-byte text in ${lines}, which ${encoding} cannot read. Japanese needs ibm-930, 939, 1390 or 1399, Korean ibm-933, and Chinese ibm-935 or 937.`,
        undecodable: `Bytes that are not valid ${encoding} were written as \ufffd in ${lines}.`,
      }[doubt];
      return remark(
        code,
        `${cause} Line ${line} reads ${quoted(text)}. If that looks wrong, set the encoding in the dump's settings, or else the delivery's code page.`,
      );
    });
  }

  close(): void {
    const { current, cutter } = this;
    if (!current) return;
    const { lines } = cutter;
    cutter.finish();
    const remarks = this.onMember.drain();
    if (current.statistics && !current.binary) remarks.push(...checkLineCount(current.statistics, lines));
    cutter.reset();
    this.current = undefined;
    this.listener.end({ lines, aliases: current.aliases, statistics: current.statistics, remarks });
  }

  /** Drops the open member, whose end is lost, and returns its name. */
  abandon(): string | undefined {
    const name = this.current?.name;
    if (this.current) this.listener.abandon();
    this.current = undefined;
    this.cutter.reset();
    this.onMember.drain();
    return name;
  }

  private account(text: string, role: LineRole): void {
    this.lineNumber++;
    this.listener.line?.(text, role);
    const beyond = role === "banner" || role === "card" ? text.slice(CARD_WIDTH).trim() : "";
    if (beyond) this.reportOutside(beyond);
  }
}
