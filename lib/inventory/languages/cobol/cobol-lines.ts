const CODE_START = 7;
const CODE_END = 72;
const CARD = 80;
/** No compiler reads a longer line. */
const LONGEST_LINE = 32_760;
const BLANK = 0x20;
const STAR = 0x2a;
const HYPHEN = 0x2d;
const NINE = 0x39;

/** A directive that may start in column 1 of fixed source. */
const DIRECTIVE = /^ *(CBL|PROCESS) |^-INC /i;

const ODD_START = /[^\t\n]{6}[^\s*/$-]| {1,2}[CEce]/y;

/** Quicker than a pattern that looks for the starts of lines itself. */
function hasOddLine(text: string): boolean {
  for (let at = 0; at < text.length; at = text.indexOf("\n", at) + 1 || text.length) {
    const indicator = text.charCodeAt(at + CODE_START - 1);
    const early = text.charCodeAt(at + 1) > NINE || text.charCodeAt(at + 2) > NINE;
    if (!early && (indicator === BLANK || indicator === STAR)) continue;
    ODD_START.lastIndex = at;
    if (ODD_START.test(text)) return true;
  }
  return false;
}

/** Free source shows by its directive, or by code in column 7, where fixed source has only indicators. */
function isFree(text: string): boolean {
  const start = text.slice(0, 4000);
  // Each pattern has a quick test before it, since this runs for every member.
  const declared =
    (start.includes(">>") || /SOURCEFORMAT/i.test(start)) &&
    /(?:>> *SOURCE(?: +FORMAT)?(?: +IS)? +|SOURCEFORMAT *["'(])(FREE|FIXED)/i.exec(start)?.[1];
  if (declared) return declared.toUpperCase() === "FREE";
  if (!hasOddLine(start)) return false;
  const odd = start
    .match(/^[^\t\n]{6}(?:[^\s*/$D-]|D\S(?<=[A-Z-]D.))|^ {1,2}(?:COPY|EXEC|CALL) /gim)
    ?.filter((line) => !DIRECTIVE.test(line) && !/^ *\*/.test(line));
  return odd !== undefined && odd.length * 10 > (start.match(/^.{6}.*\S/gm)?.length ?? 0);
}

/** The quote of the literal that is open at the end of some code, given the one that was open at its start. */
export function openQuote(code: string, before = ""): string {
  let open = before;
  for (const character of code)
    if (open ? character === open : character === "'" || character === '"') open = open ? "" : character;
  return open;
}

/** Where the code of a fixed line ends. */
function codeEnd(line: string, continued: boolean): number {
  if (line.length <= CODE_END && !/\d$/.test(line)) return line.length;
  // A double-byte character took two columns of the card, and its shift codes more.
  const wide = line.length < CARD ? (line.match(/[^\x00-\xff]/g)?.length ?? 0) : 0;
  if (wide > 0 && line.length + 3 * wide >= CARD && /\w{4}\d{4}$/.test(line)) return line.length - (CARD - CODE_END);
  // Source without a right margin shows by code that goes on past the card, or by a literal that ends where a tag would be.
  const sequence = line.slice(CODE_END, CARD);
  if (line.length > CARD)
    return /^ *$|^\w{4}\d{4}$/.test(sequence) && !openQuote(line.slice(CODE_START, CODE_END)) ? CODE_END : line.length;
  return !continued && /['"]/.test(sequence) && openQuote(line.slice(CODE_START, CODE_END)) ? line.length : CODE_END;
}

/** The lines of COBOL source, each known by the offset at which it starts. */
export class CobolLines {
  readonly free: boolean;
  /** A line was too long to be read whole. */
  cut = false;
  private debugs: boolean | undefined;

  constructor(readonly text: string) {
    this.free = isFree(text);
  }

  startOf(offset: number): number {
    return offset <= 0 ? 0 : this.text.lastIndexOf("\n", offset - 1) + 1;
  }

  /** Past the text's end, after the last line. */
  after(start: number): number {
    return this.text.indexOf("\n", start) + 1 || this.text.length + 1;
  }

  continues(start: number): boolean {
    if (this.free || this.text.charCodeAt(start + CODE_START - 1) !== HYPHEN) return false;
    return !/[\t\n]|^-INC /i.test(this.text.slice(start, start + CODE_START));
  }

  /** Without the sequence numbers and the indicator. A comment has none, nor has a debugging line unless they are turned on. */
  code(start: number): string {
    const { text } = this;
    const next = this.after(start);
    if (this.isPlainCard(start)) {
      const last = text.charCodeAt(next - 2);
      if (next - start <= CODE_END + 1 && (next - start < CODE_END / 2 || last < 0x30 || last > 0x39))
        return text.slice(start + CODE_START, next - 1);
    } else if (!this.free && text.startsWith("      *", start)) return "";
    this.cut ||= next - start > LONGEST_LINE;
    const line = text.slice(start, Math.min(next - 1, start + LONGEST_LINE)).trimEnd();
    if (this.free || (line.charCodeAt(0) === HYPHEN && /^-INC /i.test(line)))
      return /^( {6})?\*/.test(line) ? "" : line;

    const tab = line.slice(0, CODE_START).indexOf("\t");
    const indicator = tab < 0 ? line.charAt(CODE_START - 1) : /^\s*\*/.test(line.slice(tab)) ? "*" : " ";
    if (/[*/$]/.test(indicator) || /^ {0,5}\*>/.test(line) || (/d/i.test(indicator) && !this.debugging())) return "";
    return line.slice(tab < 0 ? CODE_START : tab + 1, codeEnd(line, this.continues(next)));
  }

  hasCode(start: number): boolean {
    const { text } = this;
    // Nearly every line shows it at a glance.
    if (this.isPlainCard(start)) {
      let at = start + CODE_START;
      while (text.charCodeAt(at) === BLANK) at++;
      if (at < start + CODE_END - 8 && text.charCodeAt(at) > BLANK) return true;
    }
    return this.code(start).trim() !== "";
  }

  /** The start of the last line before this one that has code, but not before `floor`. -1 if there is none. */
  codeBefore(start: number, floor = 0): number {
    for (let at = start; at > floor; ) {
      at = this.startOf(at - 1);
      if (this.hasCode(at)) return at;
    }
    return -1;
  }

  /** Columns 1-6 have blanks or digits, and column 7 a blank. */
  private isPlainCard(start: number): boolean {
    const { text } = this;
    for (let at = start; at < start + CODE_START - 1; at++) {
      const code = text.charCodeAt(at);
      if (code !== BLANK && !(code >= 0x30 && code <= 0x39)) return false;
    }
    return !this.free && text.charCodeAt(start + CODE_START - 1) === BLANK;
  }

  private debugging(): boolean {
    if (this.debugs !== undefined) return this.debugs;
    this.debugs = false;
    const clause = /\bDEBUGGING\b/gi;
    for (let found = clause.exec(this.text); found && !this.debugs; found = clause.exec(this.text)) {
      const start = this.startOf(found.index);
      clause.lastIndex = this.after(start);
      this.debugs = /^(?:[^'"*]*\s)?DEBUGGING(?:\s+MODE\b|\s*$)/i.test(this.code(start));
    }
    return this.debugs;
  }
}
