import { FILLER, tableOf } from "@/lib/dump/encodings/code-pages";
import { isEbcdic } from "@/lib/dump/encodings/encodings";
import { type DumpLayout, MAX_RECORD_LENGTH } from "@/lib/dump/layout";
import { bytesOf } from "@/lib/dump/records/byte-window";
import { packedAsText, TRANSLATED_PACKED } from "@/lib/dump/records/packed-records";
import { remark } from "@/lib/findings";
import { counted, hex, quoted } from "@/lib/words";
import type { Tally } from "./tally";

const BLANK = 0x20;
const FOUR_BLANKS = 0x20202020;
const FLUSH_AT = 256 * 1024;
const PICTURES: Record<string, string> = { "\n": "␊", "\r": "␍", "\x85": "␤" };

const encoder = new TextEncoder();
const ascii = new TextDecoder();

export function plainText(view: DataView, start: number, end: number): string {
  const bytes = bytesOf(view, start, end);
  // For a card, a decoder costs more to call than this does.
  return bytes.length > 133 ? ascii.decode(bytes) : String.fromCharCode.apply(null, bytes as unknown as number[]);
}

/** A line's margin, the part that is kept, and the part past the maximum length. Columns count characters. */
export function cutLine(text: string, margin: number, maxLength: number): [string, string, string] {
  const end = margin + maxLength;
  if (!/[\ud800-\udbff]/.test(text)) return [text.slice(0, margin), text.slice(margin, end), text.slice(end)];
  const columns = [...text];
  return [columns.slice(0, margin).join(""), columns.slice(margin, end).join(""), columns.slice(end).join("")];
}

function withoutTrailingBlanks(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === BLANK) end--;
  return text.slice(0, end);
}

/** What the lines came from, for the report on control characters. */
export interface LineOrigin {
  encoding: string;
  /** In records every control byte is data. In text, tabs and form feeds are ordinary. */
  records: boolean;
}

/** Applies margin and length to a member's lines, reports what that loses, and hands them on as UTF-8. */
export class LineCutter {
  /** Lines of the current member. */
  lines = 0;
  private readonly margin: number;
  private readonly maxLength: number;
  private readonly trims: boolean;
  /** 1 for each character that a margin may hold without being text. */
  readonly marginal = new Uint8Array(256);
  private readonly buffer = new Uint8Array(FLUSH_AT + MAX_RECORD_LENGTH * 4 + 16);
  private readonly view = new DataView(this.buffer.buffer);
  private used = 0;
  /** The longest line of the current member that was cut. */
  private widest = 0;
  /** The lines of the current member that lost only columns 73-80. */
  private cutSequence = { count: 0, line: 0 };

  constructor(
    layout: DumpLayout,
    private readonly origin: LineOrigin,
    private readonly tally: Tally,
    private readonly write: (bytes: Uint8Array) => void,
  ) {
    this.margin = layout.leftMargin;
    this.maxLength = layout.lineMaxLength;
    this.trims = !layout.keepTrailingBlanks;
    // One column holds punch or printer control. A wider margin may hold sequence numbers too.
    const punched = /^[VW]MEMBER NAME/.test(layout.banner);
    const controls = punched ? " VW" : " VW01-+\f";
    for (const character of this.margin > 1 ? `${controls}0123456789` : controls)
      this.marginal[character.charCodeAt(0)] = 1;
  }

  /** A line of printable ASCII, without a string being made of it unless text is lost. */
  plain(view: DataView, start: number, end: number): void {
    let last = end;
    const from = Math.min(start + this.margin, end);
    const limit = from + this.maxLength;
    const floor = this.trims ? from : limit;
    while (last - floor >= 4 && view.getInt32(last - 4) === FOUR_BLANKS) last -= 4;
    while (last > floor && view.getUint8(last - 1) === BLANK) last--;
    let clean = true;
    for (let at = start; at < from; at++) if (this.marginal[view.getUint8(at)] === 0) clean = false;
    if (!clean || (last > limit && !this.dropsSequence(view, from, last))) {
      this.text(plainText(view, start, end));
      return;
    }
    if (last > limit) {
      last = limit;
      while (last > floor && view.getUint8(last - 1) === BLANK) last--;
    }
    // Eight bytes at a time. ASCII never forms a NaN, whose bits a copy might change.
    const target = this.view;
    let to = this.used;
    let at = from;
    for (; at + 8 <= last; at += 8, to += 8) target.setFloat64(to, view.getFloat64(at, true), true);
    target.setInt32(to, view.getInt32(at, true), true);
    target.setInt32(to + 4, view.getInt32(at + 4, true), true);
    this.endLine(to + last - at);
  }

  text(line: string): void {
    const [margin, kept, cut] = cutLine(line, this.margin, this.maxLength);
    if ([...margin].some((character) => !this.marginal[character.charCodeAt(0)])) this.reportMargin(margin, line);
    if (/[^ \t\uffff]/.test(cut)) this.reportCut(cut);
    let text = this.reportControls(kept).replaceAll(FILLER, "");
    if (this.trims) text = withoutTrailingBlanks(text);
    this.endLine(this.used + encoder.encodeInto(text, this.buffer.subarray(this.used)).written);
  }

  /** Whole lines that are cut already: some 64 KiB, and one more line. */
  cutAlready(text: Uint8Array, lines: number): void {
    this.buffer.set(text, this.used);
    this.used += text.length;
    this.lines += lines;
    if (this.used >= FLUSH_AT) this.flush();
  }

  /** Notes that some of the coming lines lose only columns 73-80, the first after `skipped` others. */
  countSequences(count: number, skipped = 0): void {
    if (this.cutSequence.count === 0) this.cutSequence.line = this.lines + skipped + 1;
    this.cutSequence.count += count;
  }

  /** A line of this member has lost text. Only the first is quoted, so the others need only be counted. */
  get hasCut(): boolean {
    return this.widest > 0;
  }

  countCuts(count: number, widest: number): void {
    if (count === 0) return;
    this.tally.addMore("LINE_TRUNCATED", count);
    this.widest = Math.max(this.widest, widest);
  }

  /** Ends the member: hands on the rest of its text, and completes its remarks. */
  finish(): void {
    this.flush();
    const { count, line } = this.cutSequence;
    if (count > 0 && !this.tally.has("LINE_TRUNCATED")) {
      const message = `Columns 73-80, which usually hold sequence numbers, were cut from ${counted(count, "line")}. To keep them, set Line maxLength to 80.`;
      this.tally.add("LINE_TRUNCATED", line, () =>
        remark("LINE_TRUNCATED", message, { severity: "info", count, width: 80 }),
      );
    }
  }

  reset(): void {
    this.used = 0;
    this.lines = 0;
    this.widest = 0;
    this.cutSequence = { count: 0, line: 0 };
  }

  private endLine(at: number): void {
    this.view.setUint8(at, 0x0a);
    this.used = at + 1;
    this.lines++;
    if (this.used >= FLUSH_AT) this.flush();
  }

  private flush(): void {
    if (this.used > 0) this.write(this.buffer.subarray(0, this.used));
    this.used = 0;
  }

  /** Counts the line if all that it loses lies in columns 73-80. */
  private dropsSequence(view: DataView, from: number, last: number): boolean {
    if (last - from > 80) return false;
    for (let at = from + this.maxLength; at < from + 72 && at < last; at++)
      if (view.getUint8(at) !== BLANK) return false;
    this.countSequences(1);
    return true;
  }

  private reportCut(cut: string): void {
    const first = this.maxLength + cut.search(/[^ \t\uffff]/) + 1;
    const last = this.maxLength + [...cut.trimEnd()].length;
    if (first >= 73 && last <= 80) {
      this.countSequences(1);
      return;
    }
    this.widest = Math.max(this.widest, last);
    this.tally.add("LINE_TRUNCATED", this.lines + 1, (count, line) => {
      const width = Math.min(this.widest, MAX_RECORD_LENGTH);
      const advice =
        this.widest > width ? "Check that this file is a text dump" : `Raise Line maxLength to ${width} or more`;
      const message = `Text past column ${this.maxLength} was cut from ${counted(count, "line")}. Line ${line} lost ${quoted(cut.trimStart())}. ${advice}.`;
      return remark("LINE_TRUNCATED", message, { width });
    });
  }

  private reportMargin(margin: string, text: string): void {
    this.tally.add("TEXT_IN_MARGIN", this.lines + 1, (count, line) =>
      remark(
        "TEXT_IN_MARGIN",
        `The left margin dropped text from ${counted(count, "line")}. Line ${line} lost ${quoted(margin)} from ${quoted(text)}. If that is source, lower the left margin.`,
      ),
    );
  }

  /** Returns the text with line-end characters replaced by their pictures, so that lines and columns hold. */
  private reportControls(text: string): string {
    const column = text.search(this.origin.records ? /[\x00-\x1f\x7f-\x9f]/ : /[\x00-\x08\x0a\x0b\x0d-\x1f\x7f-\x9f]/);
    if (column < 0) return text;
    if (this.lines === 0 && TRANSLATED_PACKED.test(text)) this.tally.add("ISPF_PACKED", 1, packedAsText);
    const { encoding } = this.origin;
    const byte = isEbcdic(encoding) ? tableOf(encoding).indexOf(text.charAt(column)) : text.charCodeAt(column);
    this.tally.add("CONTROL_CHARACTERS", this.lines + 1, (count, line) =>
      remark(
        "CONTROL_CHARACTERS",
        `Control characters stand in ${counted(count, "line")}, the first at line ${line}, column ${column + 1}: ${hex(byte)}. They were kept, line ends as ␊, ␍ or ␤. Check the encoding if they are not meant.`,
      ),
    );
    return text.replace(/[\n\r\x85]/g, (character) => PICTURES[character] ?? character);
  }
}
