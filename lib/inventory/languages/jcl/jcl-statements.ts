import type { Piece } from "@/lib/inventory/languages/statements";
import { LAST_COLUMN } from "@/lib/inventory/languages/statements";

/** A statement that can name something, in upper case and without its comments. */
export interface JclStatement {
  label: string;
  operation: string;
  /** The operands on each of its lines. */
  pieces: Piece[];
  /** In-stream data as it is written, and its first line. */
  data: Piece | undefined;
}

export interface JclText {
  statements: JclStatement[];
  /** It has too many statements, or in-stream data whose end is missing has swallowed some. */
  partial: boolean;
  /** It has a statement of any kind, also of those that are left out here. */
  isJcl: boolean;
}

const [TAB, SPACE, QUOTE, STAR, COMMA, SLASH, LESS, BRACE] = [9, 32, 39, 42, 44, 47, 60, 123];
/** A quoted value goes on in column 16. */
const QUOTED_CONTINUATION = 15;
/** Limits that no job comes near, and that keep memory bounded. */
const MOST_CARDS = 200_000;
const LONGEST_OVERRUN = 200;
const HEAD = /\/\/([^\s*]\S*)?[ \t]+(JOB|EXEC|DD|PROC|PEND|SET|INCLUDE)(?![^\s])[ \t]*/iy;
const OTHER_STATEMENT = /\/\/\S* +(?:JCLLIB|OUTPUT|EXPORT|IF|ELSE|ENDIF|COMMAND|CNTL|SCHEDULE|XMIT)(?!\S)/iy;
const NULL_STATEMENT = /\/\/(?: {69}| *(?:\n|$))/y;
const CONTINUATION = /\/\/[ \t]+(?=\S)/y;
const OPERATION = /(?:EXEC|DD|SET|INCLUDE|IF|ELSE|ENDIF|PEND)\s/iy;
/** Panvalet and Librarian put a member in before the job is submitted. */
const LIBRARY_INCLUDE = /(?: {0,7}\+\+INCLUDE|-INC) +([\w#$@]+)/iy;
/** A card that is neither for JES nor for a scheduler. */
const DATA_CARD = /(?!\/\*|#| *%%|\x1a)[ \t]{0,71}\S/y;
const SPACED_PLACEHOLDER = /\{\{[^{}\n]{1,60}\}\}|<[\w -]{1,40}>/y;
const SEQUENCE_NUMBER = /^.(?:\w{0,5}\d{3,8})?\s*$/;
const IN_STREAM = /^(?:\*|DATA)(?:,|$)/;
const DELIMITER = /,DLM=(?:'((?:[^']|''){1,18})'|([^,]{1,18}))/;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function isAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** Goes through a text card by card. */
class Deck {
  start = 0;
  end = -1;
  /** The operands that were read last end within quotes. */
  private quoted = false;
  private cards = 0;
  partial = false;

  constructor(
    private readonly text: string,
    public line: number,
  ) {
    this.line--;
    this.advance();
  }

  get done(): boolean {
    return this.start >= this.text.length;
  }

  get slashed(): boolean {
    return this.text.charCodeAt(this.start) === SLASH && this.text.charCodeAt(this.start + 1) === SLASH;
  }

  get comment(): boolean {
    return this.slashed && this.text.charCodeAt(this.start + 2) === STAR;
  }

  advance(): void {
    this.start = this.end + 1;
    const end = this.text.indexOf("\n", this.start);
    this.end = end < 0 ? Math.max(this.start, this.text.length) : end;
    this.line++;
  }

  /** The operands that start at `from`, with their continuations. Stops at the card after them. */
  operands(from: number): Piece[] {
    const { text } = this;
    this.quoted = false;
    let piece = this.field(from);
    const pieces = [piece];
    for (this.advance(); this.quoted || piece.text.endsWith(","); this.advance()) {
      while (this.comment) this.advance();
      if (!isAt(CONTINUATION, text, this.start)) break;
      const first = CONTINUATION.lastIndex;
      const column16 = this.start + QUOTED_CONTINUATION;
      if (first - this.start >= LAST_COLUMN) break;
      // A stray comma or quote must not swallow a statement that has no name.
      if (!(this.quoted && first === column16) && isAt(OPERATION, text, first)) break;
      piece = this.field(this.quoted ? Math.min(first, column16) : first);
      pieces.push(piece);
    }
    return pieces;
  }

  /** The operand field ends at the first blank outside quotes. */
  private field(from: number): Piece {
    const { text } = this;
    const margin = this.start + LAST_COLUMN;
    const end = Math.min(this.end, margin + LONGEST_OVERRUN);
    if (++this.cards > MOST_CARDS) {
      this.partial = true;
      this.end = text.length;
    }
    let at = from;
    for (; at < end && from < margin; at++) {
      if (at === margin && !this.overruns(margin)) break;
      const code = text.charCodeAt(at);
      if (code === QUOTE) this.quoted = !this.quoted;
      else if (code === SPACE || code === TAB) {
        if (!this.quoted) break;
      } else if ((code === BRACE || code === LESS) && isAt(SPACED_PLACEHOLDER, text, at))
        at = SPACED_PLACEHOLDER.lastIndex - 1;
    }
    const trimmed = this.quoted && at < margin;
    return { text: text.slice(from, at).toUpperCase() + (trimmed ? " " : ""), line: this.line };
  }

  /** A template's line may be too long for a card until its placeholders are filled in. */
  private overruns(margin: number): boolean {
    if (this.quoted || this.text.charCodeAt(margin - 1) === COMMA) return false;
    const rest = this.text.slice(margin, Math.min(this.end, margin + 20));
    return /^[),]/.test(rest) || !SEQUENCE_NUMBER.test(rest);
  }

  /** In-stream data up to a delimiter, which is passed over, or up to the next statement. */
  data(delimiter: string, toStatement: boolean): Piece {
    const { text, start, line } = this;
    let swallowed = false;
    for (; !this.done && !text.startsWith(delimiter, this.start); this.advance()) {
      if (!this.slashed) continue;
      if (toStatement) return { text: text.slice(start, this.start), line };
      swallowed = true;
    }
    const data = { text: text.slice(start, this.start), line };
    if (this.done) this.partial ||= swallowed && delimiter !== "/*";
    else this.advance();
    return data;
  }
}

function dataOf(deck: Deck, pieces: Piece[]): Piece | undefined {
  if (!IN_STREAM.test((pieces[0] as Piece).text)) return undefined;
  const operands = pieces.map(({ text }) => text).join("");
  const [, quoted, plain] = DELIMITER.exec(operands) ?? [];
  const delimiter = (quoted?.replaceAll("''", "'") ?? plain)?.replaceAll("&&", "&");
  return deck.data(delimiter ?? "/*", operands[0] === "*" && !delimiter);
}

export function jclStatements(text: string, firstLine = 1): JclText {
  const statements: JclStatement[] = [];
  const deck = new Deck(text, firstLine);
  // What follows a null statement is not run, up to the next job.
  let ended = false;
  let inStep = false;
  let isJcl = false;
  while (!deck.done) {
    const { start, line, slashed } = deck;
    const stated = slashed && !deck.comment;
    const head = stated ? matchAt(HEAD, text, start) : null;
    isJcl ||= stated && (head !== null || isAt(OTHER_STATEMENT, text, start));
    if (head) {
      const operation = (head[2] as string).toUpperCase();
      const from = start + head[0].length;
      const pieces = deck.operands(operation === "PEND" ? deck.end : from);
      const data = operation === "DD" ? dataOf(deck, pieces) : undefined;
      ended &&= operation !== "JOB";
      inStep = operation === "EXEC" || (inStep && operation !== "JOB" && operation !== "PEND");
      if (!ended) statements.push({ label: head[1]?.toUpperCase() ?? "", operation, pieces, data });
      continue;
    }
    if (slashed) ended ||= statements.length > 0 && isAt(NULL_STATEMENT, text, start);
    else if (!ended) {
      const member = matchAt(LIBRARY_INCLUDE, text, start)?.[1]?.toUpperCase();
      if (member && statements.length > 0)
        statements.push({
          label: "",
          operation: "INCLUDE",
          pieces: [{ text: `MEMBER=${member}`, line }],
          data: undefined,
        });
      else if (inStep && isAt(DATA_CARD, text, start)) {
        // JES supplies the DD statement for data that has none.
        statements.push({
          label: "SYSIN",
          operation: "DD",
          pieces: [{ text: "*", line }],
          data: deck.data("/*", true),
        });
        continue;
      }
    }
    deck.advance();
  }
  return { statements, partial: deck.partial, isJcl };
}
