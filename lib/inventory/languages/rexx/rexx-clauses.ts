export interface Token {
  type: "symbol" | "literal" | "sign";
  /** A symbol is in upper case, and a literal is without its quotes. */
  text: string;
  line: number;
  /** Blanks come before it. They tell `A (1)` from the function `A(1)`, and are part of a command. */
  spaced: boolean;
}

const MOST_TOKENS = 100_000;
const LONGEST_LITERAL = 1000;
const SEQUENCE = 8;
const CARD = 80;
const NUMBER = /\d{8}/y;

/** What is beyond ASCII counts as a national letter, but for the signs for NOT and OR. */
const IN_SYMBOL = Uint8Array.from({ length: 256 }, (_, code) =>
  Number(/[\w#$@!?.\xa1-\xa5\xa7-\xab\xad-\xff]/.test(String.fromCharCode(code))),
);
const inSymbol = (code: number): boolean => (code < 256 ? IN_SYMBOL[code] === 1 : code !== 0xfeff);

export const isSign = (token: Token | undefined, text: string): boolean =>
  token?.text === text && token.type === "sign";
export const isWord = (token: Token | undefined, text: string): boolean =>
  token?.text === text && token.type === "symbol";

/** `!` is a letter, but `!!` is how `||` shows in some code pages. */
function symbolEnd(text: string, from: number, stop: number): number {
  for (let at = from; at < stop; at++) {
    const code = text.charCodeAt(at);
    if (!inSymbol(code) || (code === 33 && text.charCodeAt(at + 1) === 33)) return at;
  }
  return stop;
}

function numberAt(text: string, at: number): boolean {
  NUMBER.lastIndex = at;
  return at >= 0 && NUMBER.test(text);
}

/** TSO/E tells from the first line whether all have sequence numbers: in front if records vary in length. */
function numbering(text: string): "front" | "end" | undefined {
  const first = text.slice(0, 300).split("\n", 1)[0]?.trimEnd() ?? "";
  return numberAt(first, 0) ? "front" : numberAt(first, first.length - SEQUENCE) ? "end" : undefined;
}

/** Where a line ends without its sequence number. */
function sourceEnd(text: string, start: number, end: number, numbered: boolean): number {
  if (!numbered)
    return end - start === CARD && text[end - SEQUENCE - 1] === " " && numberAt(text, end - SEQUENCE)
      ? end - SEQUENCE
      : end;
  if (end - start === CARD) return end - SEQUENCE;
  let last = end;
  while (last > start && text.charCodeAt(last - 1) === 32) last--;
  return last - start >= SEQUENCE && numberAt(text, last - SEQUENCE) ? last - SEQUENCE : end;
}

const COMMENT_MARK = /\/\*|\*\//g;

/** Where a comment next opens or closes. */
function commentMark(text: string, from: number): number {
  COMMENT_MARK.lastIndex = from;
  return COMMENT_MARK.test(text) ? COMMENT_MARK.lastIndex - 2 : text.length;
}

type Include = (name: string, line: number) => void;

/** The compiler's directive is a comment that starts with `%INCLUDE member` or `%INCLUDE ddname(member)`. */
function noteInclude(comment: string, line: number, include: Include): void {
  const name = /^%INCLUDE +(?:[\w#$@]+ *\( *)?['"]?([\w#$@]+)/i.exec(comment)?.[1];
  if (name) include(name.toUpperCase(), line);
}

/**
 * Gives `take` the tokens up to each semicolon or line end. Returns false if the text ends in a comment or a literal,
 * or a clause is too long.
 */
export function readClauses(text: string, take: (clause: Token[]) => void, include: Include): boolean {
  const numbers = numbering(text);
  let clause: Token[] = [];
  let whole = true;
  let comments = 0;
  let mark = -1;
  let quote = 0;
  let literal: Token = { type: "literal", text: "", line: 0, spaced: false };
  let spaced = false;

  function add(token: Token): void {
    if (clause.length < MOST_TOKENS) clause.push(token);
    else whole = false;
    spaced = false;
  }
  function finish(): void {
    if (clause.length === 0) return;
    take(clause);
    clause = [];
  }

  for (let start = 0, end = 0, line = 1; start < text.length; start = end + 1, line++) {
    end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    const stop = sourceEnd(text, start, end, numbers === "end");
    let at = numbers === "front" && numberAt(text, start) ? start + SEQUENCE : start;
    // The first line of a script in a UNIX file names its interpreter.
    if (line === 1 && text.startsWith("#!")) continue;
    while (at < stop) {
      // TSO/E lets a literal go on in the next line.
      if (quote) {
        const from = at;
        while (at < stop && text.charCodeAt(at) !== quote) at++;
        const doubled = at + 1 < stop && text.charCodeAt(at + 1) === quote;
        if (literal.text.length < LONGEST_LITERAL)
          literal.text += text.slice(from, Math.min(doubled ? at + 1 : at, from + LONGEST_LITERAL));
        if (at < stop && !doubled) quote = 0;
        at += doubled ? 2 : 1;
        continue;
      }
      if (comments > 0) {
        if (mark < at) mark = commentMark(text, at);
        at = mark + 2;
        if (at <= stop) comments += text.charCodeAt(mark) === 47 ? 1 : -1;
        continue;
      }
      let code = text.charCodeAt(at++);
      for (; code === 32 && at < stop; spaced = true) code = text.charCodeAt(at++);
      if (code === 47 && at < stop && text.charCodeAt(at) === 42) {
        comments = 1;
        if (text.charCodeAt(++at) === 37) noteInclude(text.slice(at, Math.min(stop, at + CARD)), line, include);
      } else if (code <= 32 || code === 0xa0 || code === 0xfeff) spaced = true;
      else if (code === 33 && text.charCodeAt(at) === 33) {
        add({ type: "sign", text: "|", line, spaced });
        at++;
      } else if (inSymbol(code)) {
        const first = at - 1;
        at = symbolEnd(text, at, stop);
        add({ type: "symbol", text: text.slice(first, at).toUpperCase(), line, spaced });
      } else if (code === 34 || code === 39) {
        quote = code;
        literal = { type: "literal", text: "", line, spaced };
        add(literal);
      } else if (code === 59) finish();
      else add({ type: "sign", text: code === 0xa6 ? "|" : String.fromCharCode(code), line, spaced });
    }
    if (quote || comments > 0) continue;
    spaced = true;
    if (isSign(clause.at(-1), ",")) clause.pop();
    else finish();
  }
  finish();
  return whole && comments === 0 && !quote;
}

/** The place after the parenthesis that closes the one at `at`. */
export function afterGroup(tokens: Token[], at: number): number {
  let depth = 0;
  for (let place = at; place < tokens.length; place++)
    if (isSign(tokens[place], "(")) depth++;
    else if (isSign(tokens[place], ")") && --depth === 0) return place + 1;
  return tokens.length;
}
