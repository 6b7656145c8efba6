/** Assembler, and what is written in its macros: BMS mapsets, DBDs, PSBs and IMS transactions. */

import type { Operand, Piece } from "./statements";
import { LAST_COLUMN } from "./statements";

const BLANK = 0x20;
const STAR = 0x2a;
const DOT = 0x2e;
const QUOTE = 0x27;
const CONTINUE_COLUMN = 16;
/** No statement goes on for longer, so no operand outgrows the patterns that look at it. */
const MOST_CARDS = 1000;
const MOST_MOVED = 8;

/** Operations of a few letters, by five bits a letter. Most statements then cost no new string. */
const SHORT_OPERATIONS = new Map<number, string>();
const SHORT = 6;
const MOST_KEPT = 20_000;

/** The apostrophe of `L'FIELD` opens no literal. */
const ATTRIBUTE = /(?<=(?:^|[^\w#$@&'])[DIKLNOST])'[A-Z#$@_&=*]/iy;

function isAttribute(text: string, at: number): boolean {
  ATTRIBUTE.lastIndex = at;
  return ATTRIBUTE.test(text);
}

/** The items of a list, which commas outside parentheses and literals set apart, each with its offset. */
function splitList(text: string, each: (item: string, at: number) => void): void {
  let depth = 0;
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "'" && !isAttribute(text, at)) at = (text.indexOf("'", at + 1) + 1 || text.length) - 1;
    else if (character === "(") depth++;
    else if (character === ")") depth--;
    else if (character === "," && depth <= 0) {
      each(text.slice(start, at), start);
      start = at + 1;
    }
  }
  each(text.slice(start), start);
}

/** The items of `(A,B)`. Any other operand is a list of itself. */
export function sublist(operand = ""): string[] {
  if (!operand.startsWith("(") || !operand.endsWith(")")) return [operand];
  const items: string[] = [];
  splitList(operand.slice(1, -1), (item) => items.push(item));
  return items;
}

/** Gives the lines of offsets in the joined pieces, which must be asked for in rising order. */
export function lineFinder(pieces: Piece[]): (offset: number) => number {
  let index = 0;
  let end = pieces[0]?.text.length ?? 0;
  return (offset) => {
    while (offset >= end && index + 1 < pieces.length) end += (pieces[++index] as Piece).text.length;
    return pieces[index]?.line ?? 1;
  };
}

/** Steps through a text's statements. Most are told by their operation, so the rest is read only on request. */
export class MacroStatements {
  /** In upper case, as are the label and the operands. It is empty where a statement has none. */
  operation = "";
  line = 0;
  /** The offset after the statement's last line. */
  end = 0;
  private lines = 0;
  private labelStart = 0;
  private labelEnd = 0;
  private operationEnd = 0;
  /** Columns count from 0. */
  private begin = 0;
  private width = LAST_COLUMN;
  private resume = CONTINUE_COLUMN - 1;
  /** The start and end of the code on each of the statement's lines. */
  private readonly cards: number[] = [];
  private count = 0;

  constructor(private readonly text: string) {}

  get label(): string {
    return this.labelEnd === this.labelStart ? "" : this.text.slice(this.labelStart, this.labelEnd).toUpperCase();
  }

  /** Goes to the next statement that is no comment, and says whether there was one. */
  next(): boolean {
    const { text, cards } = this;
    while (this.end < text.length) {
      this.takeCards();
      const start = cards[0] as number;
      const stop = cards[1] as number;
      const first = text.charCodeAt(start);
      if (start >= stop || first === STAR || (first === DOT && text.charCodeAt(start + 1) === STAR)) continue;
      let at = start;
      while (at < stop && text.charCodeAt(at) > BLANK) at++;
      this.labelStart = start;
      this.labelEnd = at;
      while (at < stop && text.charCodeAt(at) <= BLANK) at++;
      if (at === stop && this.labelEnd === start) continue;
      this.takeOperation(at, stop);
      if (this.operation === "ICTL") this.setColumns();
      // The line after REPRO is punched, not assembled.
      else if (this.operation === "REPRO") this.skipLine();
      return true;
    }
    return false;
  }

  /** All that follows the operation, line by line. An EXEC command has blanks between its options. */
  pieces(): Piece[] {
    const { text, cards, line } = this;
    const pieces: Piece[] = [];
    for (let card = 0; card < this.count; card++) {
      const start = card === 0 ? this.operationEnd : cards[2 * card];
      pieces.push({ text: text.slice(start, cards[2 * card + 1]).toUpperCase(), line: line + card });
    }
    return pieces;
  }

  /** Their values keep their quotes. */
  operands(): Operand[] {
    const pieces = this.operandField();
    const field = pieces.length === 1 ? (pieces[0] as Piece).text : pieces.map(({ text }) => text).join("");
    const operands: Operand[] = [];
    const lineAt = lineFinder(pieces);
    if (field !== "")
      splitList(field, (item, at) => {
        const keyword = /^&?[\w#$@]+(?==)/.exec(item)?.[0] ?? "";
        operands.push({ keyword, value: keyword ? item.slice(keyword.length + 1) : item, line: lineAt(at) });
      });
    return operands;
  }

  /** Reads this statement's operands when they are first asked for, as those of most macros never are. */
  operandsLater(): () => Operand[] {
    const { text, begin, width, resume, labelStart, line } = this;
    let operands: Operand[] | undefined;
    return () => {
      if (operands) return operands;
      const again = new MacroStatements(text);
      [again.begin, again.width, again.resume] = [begin, width, resume];
      [again.end, again.lines] = [labelStart - begin, line - 1];
      again.next();
      operands = again.operands();
      return operands;
    };
  }

  /** Whether a sticky pattern matches right after the operation. */
  goesOnWith(pattern: RegExp): boolean {
    pattern.lastIndex = this.operationEnd;
    return pattern.test(this.text);
  }

  /** It ends at a blank outside a literal, and goes on after a comma or from the last column. The rest is remarks. */
  private operandField(): Piece[] {
    const field: Piece[] = [];
    let quoted = false;
    for (const { text, line } of this.pieces()) {
      const written: string = quoted ? text : text.trimStart();
      if (written === "") continue;
      let at = 0;
      for (; at < written.length; at++) {
        const code = written.charCodeAt(at);
        if (code === QUOTE) quoted = !quoted && !isAttribute(written, at);
        else if (code <= BLANK && !quoted) break;
      }
      field.push({ text: written.slice(0, at), line });
      if (at < written.length && written[at - 1] !== ",") break;
    }
    return field;
  }

  private takeOperation(from: number, stop: number): void {
    const { text } = this;
    let key = 0;
    let at = from;
    for (; at < stop; at++) {
      const code = text.charCodeAt(at);
      if (code <= BLANK) break;
      const letter = (code | 0x20) - 0x60;
      key = key >= 0 && at - from < SHORT && letter >= 1 && letter <= 26 ? key * 32 + letter : -1;
    }
    this.operationEnd = at;
    const known = key < 0 ? undefined : SHORT_OPERATIONS.get(key);
    this.operation = known ?? text.slice(from, at).toUpperCase();
    if (known === undefined && key >= 0 && SHORT_OPERATIONS.size < MOST_KEPT) SHORT_OPERATIONS.set(key, this.operation);
  }

  private skipLine(): void {
    this.end = this.text.indexOf("\n", this.end) + 1 || this.text.length;
    this.lines++;
  }

  private takeCards(): void {
    const { text, cards, width } = this;
    this.line = this.lines + 1;
    this.count = 0;
    for (let from = this.begin; from >= 0; this.count++) {
      const start = this.end;
      this.skipLine();
      const stop = text.charCodeAt(this.end - 1) === 0x0a ? this.end - 1 : this.end;
      cards[2 * this.count] = start + from;
      cards[2 * this.count + 1] = Math.min(stop, start + width);
      const marked = start + width < stop && text.charCodeAt(start + width) > BLANK;
      const moved = marked ? -1 : this.movedMark(start, stop);
      if (moved >= 0) cards[2 * this.count + 1] = moved;
      from = (marked || moved >= 0) && this.count < MOST_CARDS ? this.continuation() : -1;
    }
  }

  /** Editors and templates move the mark by a few columns. Its offset, if the next line is laid out as going on. */
  private movedMark(start: number, stop: number): number {
    const { text, width, resume } = this;
    if (Math.abs(stop - start - width) > MOST_MOVED || text.charCodeAt(stop - 2) !== BLANK) return -1;
    if (!"Xx+".includes(text.charAt(stop - 1)) || text.charCodeAt(stop - 3) !== BLANK) return -1;
    return this.continuation() === resume && text.charCodeAt(this.end + resume) > BLANK ? stop - 1 : -1;
  }

  /** Where the next line goes on. A box of stars reaches the mark's column too, so it must be blank nearly up to its own. */
  private continuation(): number {
    const { text, end, resume } = this;
    let column = this.begin;
    while (column < resume && text.charCodeAt(end + column) === BLANK) column++;
    return resume > 0 && column >= resume - 1 ? column : -1;
  }

  private setColumns(): void {
    const given = this.operands().map(({ value }) => Number(value));
    const [begin = 0, end = 0, resume = 0] = given;
    if (!(begin >= 1 && begin <= 40)) return;
    this.begin = begin - 1;
    this.width = end >= 41 && end <= 80 ? end : LAST_COLUMN;
    this.resume = resume > begin && resume <= 40 ? resume - 1 : 0;
  }
}
