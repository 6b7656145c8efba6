import type { Language } from "@/lib/inventory/languages/language";

const decoder = new TextDecoder();

/** Most texts are told within their first piece, and the rest is then never decoded. */
const PIECE = 1024;
/** Of one language's code, without its comments, a line or two mostly tell. */
const FIRST_CODE = 60;
/** What a line is shows at its ends. Leaving out the middle of a longer one bounds the cost of any pattern. */
const LONGEST = 200;
const CODE_COLUMNS = 72;
const NUMBER = 8;

const LF = 0x0a;
const CR = 0x0d;
/** Tabs, and what ends a line besides LF. */
const ODD = ["\r", "\t", "\f", "\x1a", "\x85"];

const COBOL_COMMENT = "      *";
const JCL_COMMENT = "//*";
/** So many in a row rule out every language that they could. The rest of a long header says nothing more. */
const TELLING_COMMENTS = 4;

function lineEnd(bytes: Uint8Array, from: number): number {
  let end = from;
  while (end < bytes.length && ((bytes[end] as number) > CR || (bytes[end] !== LF && bytes[end] !== CR))) end++;
  return end;
}

function afterLine(bytes: Uint8Array, from: number): number {
  const end = lineEnd(bytes, from);
  return end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1);
}

function endsWithNumber(line: string): boolean {
  for (let at = line.length - NUMBER; at < line.length; at++) {
    const code = line.charCodeAt(at);
    if (code < 0x30 || code > 0x39) return false;
  }
  return true;
}

function withoutNumber(line: string): string {
  const { length } = line;
  if (length <= CODE_COLUMNS) return line;
  if (length > LONGEST) return `${line.slice(0, LONGEST - 40)} ${line.slice(-40)}`;
  // A transfer that changed the width of some characters moves the number out of its columns.
  if (endsWithNumber(line)) return line.slice(0, length - NUMBER).trimEnd();
  // Free-form code may go on where a card has its number.
  const goesOn = length > CODE_COLUMNS + NUMBER || /[;'"),]|\*\/|[./]$/.test(line.slice(CODE_COLUMNS));
  return goesOn ? line : line.slice(0, CODE_COLUMNS).trimEnd();
}

/** The lines of a text that are not blank or deep in a comment, without their sequence numbers and their first `margin` columns. */
export class Lines {
  private piece = "";
  private index = 0;
  private offset = 0;
  /** How the last lines started, if as plain comments, and how many did. */
  private comment: string | undefined;
  private comments = 0;
  private pieceBytes: number;

  /** With the `only` language that reads them, they leave out any of its comments. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly margin = 0,
    private readonly only?: Pick<Language<string>, "isComment">,
  ) {
    this.pieceBytes = only ? FIRST_CODE : PIECE;
  }

  next(): string | undefined {
    while (this.index < this.piece.length || this.decodePiece()) {
      const { piece, index } = this;
      const feed = piece.indexOf("\n", index);
      const end = feed < 0 ? piece.length : feed;
      this.index = end + 1;
      if (this.continuesComment(index)) continue;
      const line = withoutNumber(piece.slice(index + this.margin, end).trimEnd());
      if (line !== "") return line;
    }
    return undefined;
  }

  take(count: number): string[] {
    const lines: string[] = [];
    for (let line = this.next(); line !== undefined && lines.length < count; line = this.next()) lines.push(line);
    return lines;
  }

  private continuesComment(at: number): boolean {
    const { piece } = this;
    const first = piece[at];
    let mark: string | undefined;
    if (first === " " && piece.startsWith(COBOL_COMMENT, at)) mark = COBOL_COMMENT;
    // With a name after it, it may be a job card that was left as a comment.
    else if (first === "/" && piece.startsWith(JCL_COMMENT, at) && " *-=\n".includes(piece[at + 3] ?? ""))
      mark = JCL_COMMENT;
    this.comments = mark === this.comment ? this.comments + 1 : 1;
    this.comment = mark;
    return mark !== undefined && this.comments > TELLING_COMMENTS;
  }

  private decodePiece(): boolean {
    const { bytes, only } = this;
    let { offset } = this;
    while (only?.isComment?.(bytes, offset)) offset = afterLine(bytes, offset);
    if (offset >= bytes.length) return false;
    const end = lineEnd(bytes, offset + this.pieceBytes);
    const text = decoder.decode(bytes.subarray(offset, end));
    // To look for each is several times faster than a pattern for all.
    const odd = ODD.some((each) => text.includes(each));
    this.piece = odd ? text.replaceAll("\t", "        ").replace(/[\r\f\x1a\x85]/g, "\n") : text;
    this.pieceBytes = Math.min(PIECE, this.pieceBytes * 2);
    this.index = 0;
    this.offset = end + 1;
    return true;
  }
}

/** The width of a column of printer controls, or of line numbers, that stands before every line. */
export function marginOf(lines: string[]): number {
  const all = (pattern: RegExp): boolean => lines.length > 0 && lines.every((line) => pattern.test(line));
  if (all(/^\d{8}/)) return 8;
  if (all(/^\d{6}(?: |$)/)) return 7;
  return all(/^[ 01+-]/) ? 1 : 0;
}
