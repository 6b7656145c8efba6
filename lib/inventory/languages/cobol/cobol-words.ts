export interface Word {
  /** In upper case, or a literal's content as it is. */
  text: string;
  literal: boolean;
  line: number;
}

const CODE_START = 7;
const CODE_END = 72;
const CARD = 80;
const AREA_A = 4;
const WORDS =
  /[ZN]?'((?:[^']|'')*)'?|[ZN]?"((?:[^"]|"")*)"?|\*>.*|==|[()=]|\.(?=\s|$)|(?:[^\s()=.,;'"*]|\.(?=\S)|\*(?!>))+/gi;
/** A directive that may start in column 1 of fixed source. */
const DIRECTIVE = /^ *(CBL|PROCESS) |^-INC /i;

/** Free source shows by its directive, or by code in column 7, where fixed source has only indicators. */
function isFree(text: string): boolean {
  const start = text.slice(0, 4000);
  // Each pattern has a quick test before it, since this runs for every member.
  const declared =
    (start.includes(">>") || /SOURCEFORMAT/i.test(start)) &&
    /(?:>> *SOURCE(?: +FORMAT)?(?: +IS)? +|SOURCEFORMAT *["'(])(FREE|FIXED)/i.exec(start)?.[1];
  if (declared) return declared.toUpperCase() === "FREE";
  if (!/\n(?:[^\t\n]{6}[^\s*/$-]| {1,2}[CEce])/.test(`\n${start}`)) return false;
  const odd = start
    .match(/^[^\t\n]{6}(?:[^\s*/$D-]|D\S(?<=[A-Z-]D.))|^ {1,2}(?:COPY|EXEC|CALL) /gim)
    ?.filter((line) => !DIRECTIVE.test(line) && !/^ *\*/.test(line));
  return odd !== undefined && odd.length * 10 > (start.match(/^.{6}.*\S/gm)?.length ?? 0);
}

/** Where the code of a fixed line ends. */
function codeEnd(line: string): number {
  if (line.length <= CODE_END && !/\d$/.test(line)) return line.length;
  // A double-byte character took two columns of the card, and its shift codes more.
  const wide = line.length < CARD ? (line.match(/[^\x00-\xff]/g)?.length ?? 0) : 0;
  if (wide > 0 && line.length + 3 * wide >= CARD && /\w{4}\d{4}$/.test(line)) return line.length - (CARD - CODE_END);
  // Source without a right margin shows by a literal or other code where a sequence number would be.
  const sequence = line.slice(CODE_END, CARD);
  return /['"]/.test(sequence) || (line.length > CARD && !/^ *$|^\w{4}\d{4}$/.test(sequence)) ? line.length : CODE_END;
}

function endsInLiteral(code: string): boolean {
  return /['"]/.test(code.replace(/'[^']*'|"[^"]*"/g, ""));
}

/** Reads the words of COBOL source from any line on, without its comments, sequence numbers and continuation marks. */
export class CobolWords {
  /** Where the next unread line starts. */
  position = 0;
  /** The number of the line before that. */
  private line = 0;
  private words: Word[] = [];
  private readonly free: boolean;

  constructor(private readonly text: string) {
    this.free = isFree(text);
  }

  /** Passes over the lines before the one that holds an offset, or that it continues. Counts them unless it is told. */
  skipTo(offset: number, linesBefore?: number): void {
    const { text } = this;
    let start = text.lastIndexOf("\n", offset) + 1;
    let continuations = 0;
    for (; start > Math.max(1, this.position) && this.areas(start).indicator === "-"; continuations++)
      start = text.lastIndexOf("\n", start - 2) + 1;
    if (linesBefore !== undefined) {
      this.position = start;
      this.line = linesBefore - continuations;
    }
    for (; this.position < start; this.line++) this.position = text.indexOf("\n", this.position) + 1;
    this.readLine();
  }

  /** The next word of the line that is being read. */
  nextInLine(): Word | undefined {
    return this.words.pop();
  }

  peek(): Word | undefined {
    while (this.words.length === 0 && this.position < this.text.length) this.readLine();
    return this.words.at(-1);
  }

  next(): Word | undefined {
    return this.peek() && this.words.pop();
  }

  /** A comment entry, such as AUTHOR's, is free text up to the next word in area A. */
  skipCommentEntry(): void {
    this.words = [];
    while (!this.free && this.position < this.text.length) {
      const { code } = this.areas(this.position);
      if (code.slice(0, AREA_A).trim() !== "" || /^\s*\w+ +DIVISION/i.test(code)) return;
      this.advance();
    }
  }

  private endOf(start: number): number {
    const end = this.text.indexOf("\n", start);
    return end < 0 ? this.text.length : end;
  }

  private advance(): void {
    this.position = this.endOf(this.position) + 1;
    this.line++;
  }

  /** A comment or a debugging line has no code. */
  private areas(start: number): { indicator: string; code: string } {
    const line = this.text.slice(start, this.endOf(start)).trimEnd();
    if (this.free || /^-INC /i.test(line)) return { indicator: " ", code: /^( {6})?\*/.test(line) ? "" : line };
    const tab = line.slice(0, CODE_START).indexOf("\t");
    const indicator = tab < 0 ? line.charAt(CODE_START - 1) : /^\s*\*/.test(line.slice(tab)) ? "*" : " ";
    if (/[*/$Dd]/.test(indicator) || /^ {0,5}\*>/.test(line)) return { indicator, code: "" };
    return { indicator, code: line.slice(tab < 0 ? CODE_START : tab + 1, codeEnd(line)) };
  }

  /** Reads a line and those that continue it. */
  private readLine(): void {
    let { code } = this.areas(this.position);
    this.advance();
    const first = this.line;
    const breaks: number[] = [];
    while (this.position < this.text.length && breaks.length < 200) {
      const next = this.areas(this.position);
      if (next.indicator !== "-") break;
      code = code.trimEnd();
      breaks.push(code.length);
      code += next.code.trimStart().slice(endsInLiteral(code) ? 1 : 0);
      this.advance();
    }
    this.words = [];
    WORDS.lastIndex = 0;
    for (let match = WORDS.exec(code); match; match = WORDS.exec(code)) {
      const { 0: word, 1: single, 2: double, index } = match;
      if (word.startsWith("*>")) break;
      const literal = single ?? double;
      const line = first + breaks.findLastIndex((at) => at <= index) + 1;
      this.words.push({ text: literal ?? word.toUpperCase(), literal: literal !== undefined, line });
    }
    this.words.reverse();
  }
}
