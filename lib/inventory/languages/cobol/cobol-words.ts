import { type CobolLines, openQuote } from "./cobol-lines";

export interface Word {
  /** In upper case, or a literal's content as it is. */
  text: string;
  literal: boolean;
  line: number;
}

export const is = (word: Word | undefined, text: string): boolean => word?.text === text && !word.literal;

const AREA_A = 4;
const MOST_CONTINUATIONS = 200;
const WORDS =
  /[ZN]?'[^']*(?:''[^']*)*'?|[ZN]?"[^"]*(?:""[^"]*)*"?|\*>.*|==|[()=]|\.(?=\s|$)|(?:[^\s()=.,;'"*]+|\.(?=\S)|\*(?!>))+/gi;
const CODE_AHEAD = /^[^\n]{6} +[A-Z]/;
const LITERAL = /^[ZN]?(['"])/i;

/** Reads the words of COBOL source from any line on, without its comments, sequence numbers and continuation marks. */
export class CobolWords {
  /** Where the next unread line starts. */
  position = 0;
  /** Where the line that is being read starts. */
  lineStart = 0;
  /** The number of the line before the next unread one. */
  private line = 0;
  private words: Word[] = [];
  private taken = 0;

  constructor(readonly lines: CobolLines) {}

  /** Passes over the lines before the one that holds an offset, or that it continues. Counts them unless it is told. */
  skipTo(offset: number, linesBefore?: number): void {
    const { lines } = this;
    const own = lines.startOf(offset);
    let start = own;
    for (let count = 0; count < MOST_CONTINUATIONS && lines.continues(start); count++) {
      const before = lines.codeBefore(start, this.position);
      if (before < 0) break;
      start = before;
    }
    if (linesBefore !== undefined) {
      this.position = start;
      this.line = linesBefore;
      for (let at = start; at < own; at = lines.after(at)) this.line--;
    }
    for (; this.position < start; this.line++) this.position = lines.after(this.position);
    this.readLine();
  }

  /** The next word of the line that is being read. */
  nextInLine(): Word | undefined {
    return this.taken < this.words.length ? this.words[this.taken++] : undefined;
  }

  peek(): Word | undefined {
    while (this.taken >= this.words.length && this.position < this.lines.text.length) this.readLine();
    return this.words[this.taken];
  }

  next(): Word | undefined {
    return this.peek() && this.words[this.taken++];
  }

  /** No word of the line that is being read has been taken. */
  get atLineStart(): boolean {
    return this.taken === 0;
  }

  /** The word before the one that was read last. */
  previous(): string | undefined {
    if (this.taken > 1) return this.words[this.taken - 2]?.text;
    const before = this.lines.codeBefore(this.lineStart);
    return before < 0 ? undefined : this.lines.code(before).trim().toUpperCase().split(/\s+/).at(-1);
  }

  /** A comment entry, such as AUTHOR's, is free text up to the next word in area A. */
  skipCommentEntry(): void {
    this.words = [];
    while (!this.lines.free && this.position < this.lines.text.length) {
      const code = this.lines.code(this.position);
      if (code.slice(0, AREA_A).trim() !== "" || /^\s*\w+ +DIVISION/i.test(code)) return;
      this.advance();
    }
  }

  private advance(): void {
    this.position = this.lines.after(this.position);
    this.line++;
  }

  /** Goes on to the line that continues the last one, if there is such. Comments and blank lines may stand between. */
  private toContinuation(): boolean {
    const { lines } = this;
    while (this.position < lines.text.length) {
      if (lines.continues(this.position)) return true;
      // Nearly every line shows at a glance that it has code.
      if (
        CODE_AHEAD.test(lines.text.slice(this.position, this.position + 60)) ||
        lines.code(this.position).trim() !== ""
      )
        return false;
      this.advance();
    }
    return false;
  }

  /** Reads a line and those that continue it. */
  private readLine(): void {
    this.lineStart = this.position;
    let code = this.lines.code(this.position);
    this.advance();
    this.words = [];
    this.taken = 0;
    if (code === "") return;
    const first = this.line;
    const breaks: [at: number, line: number][] = [];
    let [piece, quote] = [code, ""];
    while (breaks.length < MOST_CONTINUATIONS && this.toContinuation()) {
      quote = openQuote(piece, quote);
      piece = this.lines
        .code(this.position)
        .trim()
        .slice(quote ? 1 : 0);
      this.advance();
      if (breaks.length === 0) code = code.trimEnd();
      breaks.push([code.length, this.line]);
      code += piece;
    }
    WORDS.lastIndex = 0;
    for (let match = WORDS.exec(code); match; match = WORDS.exec(code)) {
      const { 0: word, index } = match;
      if (word.startsWith("*>")) break;
      const line = breaks.findLast(([at]) => at <= index)?.[1] ?? first;
      const [opening, closing = ""] = LITERAL.exec(word) ?? [];
      const text = opening
        ? word.slice(opening.length, word.length > opening.length && word.endsWith(closing) ? -1 : undefined)
        : word.toUpperCase();
      this.words.push({ text, literal: opening !== undefined, line });
    }
  }
}
