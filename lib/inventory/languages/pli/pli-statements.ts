import type { Margins } from "./margins";
import { sourceEnd } from "./margins";

/** Names are in upper case. A literal starts with an apostrophe, and has none at its end. */
export interface Statement {
  words: string[];
  /** The line of each word. */
  lines: number[];
}

const MOST_WORDS = 1_000_000;
const LONGEST_LITERAL = 400;

const [BLANK, SIGN, LETTER, SMALL, QUOTE] = [0, 1, 2, 3, 4];
/** National letters stand for `#`, `$` and `@` in many code pages, and brackets for national letters. */
const CLASSES = Uint8Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (code <= 32 || (code >= 127 && code <= 160)) return BLANK;
  if (/['"]/.test(character)) return QUOTE;
  if (/[A-Z\d_#$@[\]\\{}\xc0-\xde]/.test(character)) return LETTER;
  return /[a-z\xa1-\xa5\xa7-\xab\xad-\xff]/.test(character) ? SMALL : SIGN;
});
const classOf = (code: number): number => (code < 256 ? (CLASSES[code] as number) : code === 0xfeff ? BLANK : SMALL);

export const isLiteral = (word: string | undefined): word is string => word?.charCodeAt(0) === 39;
export const isNumber = (word = ""): boolean => word.charCodeAt(0) >= 48 && word.charCodeAt(0) <= 57;
export function isName(word: string | undefined): word is string {
  const found = word ? classOf(word.charCodeAt(0)) : BLANK;
  return (found === LETTER || found === SMALL) && !isNumber(word);
}

/** The place after the parenthesis that closes the one at `at`, or `at` if none opens there. */
export function afterGroup(words: string[], at: number): number {
  if (words[at] !== "(") return at;
  let depth = 0;
  for (let place = at; place < words.length; place++)
    if (words[place] === "(") depth++;
    else if (words[place] === ")" && --depth === 0) return place + 1;
  return words.length;
}

/** Panvalet's and Librarian's includes are lines, and end in no semicolon. */
const LIBRARY_INCLUDE = /(?:-INC|[ ]{0,12}\+\+INCLUDE) {1,60}([^\s,;]{1,10})/iy;
const PROCESS = / ?[*%]PROCESS\b/iy;
const TAKES_IN = /^X?(?:INCLUDE|INSCAN)$/;

const BLANKS = / +/y;

/** Most of a card is blanks, and this passes over them faster than a loop does. */
function afterBlanks(text: string, at: number): number {
  BLANKS.lastIndex = at;
  BLANKS.test(text);
  return BLANKS.lastIndex;
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Where `*` and `/` next stand together. It is kept from line to line, so that no text is searched twice. */
function commentEnd(text: string, from: number, known: number): number {
  if (known >= from) return known;
  const found = text.indexOf("*/", from);
  return found < 0 ? text.length : found;
}

/**
 * Gives each statement to `take`, which must not keep it. One for the preprocessor starts with `%`, and comes before a
 * statement that it interrupts. Returns false if the text ends in a comment or a literal, or a statement is too long.
 */
export function readStatements(text: string, margins: Margins, take: (statement: Statement) => void): boolean {
  let current: Statement = { words: [], lines: [] };
  let interrupted: Statement | undefined;
  let whole = true;
  let inComment = false;
  let closing = -1;
  let quote = 0;
  let literal = "";
  let literalLine = 0;

  function finish(): void {
    const [statement, outer] = [current, interrupted];
    // An included text may end the statement that it stands in.
    const ends = outer && outer.words.length > 0 && TAKES_IN.test(statement.words[1] ?? "");
    if (ends) take(outer);
    if (statement.words.length > 0) take(statement);
    current = outer && !ends ? outer : { words: [], lines: [] };
    interrupted = undefined;
  }
  function add(word: string, line: number): void {
    if (current.words.length < MOST_WORDS) {
      current.words.push(word);
      current.lines.push(line);
    } else whole = false;
  }
  function interrupt(): void {
    if (interrupted) return;
    interrupted = current;
    current = { words: [], lines: [] };
  }

  for (let start = 0, end = 0, line = 1; start < text.length; start = end + 1, line++) {
    end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    const stop = sourceEnd(text, start, end, margins);
    const first = text.charCodeAt(start);
    // Column 1 is left out if it could be a printer's control character: a blank, 0, 1, + or -.
    let at =
      start + (margins.left || Number(first === 32 || first === 48 || first === 49 || first === 43 || first === 45));
    let leading = true;
    while (at < stop) {
      if (inComment) {
        closing = commentEnd(text, at, closing);
        inComment = closing + 2 > stop;
        at = closing + 2;
        leading = false;
        continue;
      }
      if (quote) {
        const from = at;
        while (at < stop && text.charCodeAt(at) !== quote) at++;
        const doubled = at + 1 < stop && text.charCodeAt(at + 1) === quote;
        if (literal.length < LONGEST_LITERAL)
          literal += text.slice(from, Math.min(doubled ? at + 1 : at, from + LONGEST_LITERAL));
        if (at < stop && !doubled) {
          add(literal, literalLine);
          quote = 0;
        }
        at += doubled ? 2 : 1;
        leading = false;
        continue;
      }
      let code = text.charCodeAt(at);
      if (code === 32) {
        at = text.charCodeAt(at + 1) === 32 ? afterBlanks(text, at) : at + 1;
        if (at >= stop) break;
        code = text.charCodeAt(at);
      }
      let kind = classOf(code);
      if (kind === BLANK) {
        at++;
        continue;
      }
      if (leading) {
        leading = false;
        const included = (code === 43 || first === 45) && matchAt(LIBRARY_INCLUDE, text, start);
        const options = (code === 42 || code === 37 || first === 42 || first === 37) && matchAt(PROCESS, text, start);
        if (included || options) {
          interrupt();
          for (const word of included ? ["%", "INCLUDE", `'${included[1]}`] : ["%", "PROCESS"]) add(word, line);
          finish();
          break;
        }
      }
      if (kind === LETTER || kind === SMALL) {
        const from = at;
        let small = false;
        while (kind === LETTER || kind === SMALL) {
          if (kind === SMALL) small = true;
          kind = ++at < stop ? classOf(text.charCodeAt(at)) : BLANK;
        }
        add(small ? text.slice(from, at).toUpperCase() : text.slice(from, at), line);
        continue;
      }
      const next = ++at < stop ? text.charCodeAt(at) : 0;
      if (kind === QUOTE) {
        quote = code;
        literal = "'";
        literalLine = line;
      } else if (code === 59) finish();
      else if (code === 47 && next === 42) {
        inComment = true;
        at++;
      } else if (code === next && (code === 47 || (code === 45 && current.words[1] === "SQL"))) break;
      else if (code === 45 && next === 62) {
        add("->", line);
        at++;
      } else {
        if (code === 37) interrupt();
        add(String.fromCharCode(code), line);
      }
    }
  }
  finish();
  finish();
  return whole && !inComment && !quote;
}
