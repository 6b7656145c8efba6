export interface Word {
  /** In upper case, or a literal's content as it is. */
  text: string;
  literal: boolean;
  line: number;
}

export const is = (word: Word | undefined, text: string): boolean => word?.text === text && !word.literal;

const [PLAIN, LOWER, GAP, SIGN, QUOTE, PERIOD, STAR] = [0, 1, 2, 3, 4, 5, 6];
const CLASSES = new Uint8Array(256).fill(GAP, 0, 0x21).fill(LOWER, 0x61, 0x7b).fill(LOWER, 0x80);
for (const [characters, kind] of [
  [",;\xa0", GAP],
  ["()=", SIGN],
  ["'\"", QUOTE],
  [".", PERIOD],
  ["*", STAR],
] as const)
  for (const character of characters) CLASSES[character.charCodeAt(0)] = kind;
const EQUALS = 0x3d;
const GREATER = 0x3e;

const classAt = (code: string, at: number): number => CLASSES[code.charCodeAt(at)] ?? LOWER;

/** Where the literal that starts at a quote ends. Two quotes stand for one. */
function closingQuote(code: string, start: number): number {
  const quote = code.charAt(start);
  let at = code.indexOf(quote, start + 1);
  while (at >= 0 && code[at + 1] === quote) at = code.indexOf(quote, at + 2);
  return at < 0 ? code.length : at;
}

/** The words of some code, up to a floating comment. `breaks` has the places at which it goes on in another line. */
export function splitWords(code: string, first: number, breaks?: [at: number, line: number][]): Word[] {
  const words: Word[] = [];
  const { length } = code;
  let line = first;
  let passed = 0;
  for (let at = 0; at < length; ) {
    const start = at;
    let kind = classAt(code, at);
    if (kind === GAP) {
      at++;
      continue;
    }
    for (let next = breaks?.[passed]; next && next[0] <= start; next = breaks?.[++passed]) line = next[1];
    if (kind === QUOTE) {
      at = closingQuote(code, start) + 1;
      words.push({ text: code.slice(start + 1, at - 1), literal: true, line });
      continue;
    }
    let lower = false;
    while (at < length) {
      kind = classAt(code, at);
      if (kind === LOWER) lower = true;
      else if (
        kind === PERIOD
          ? at + 1 === length || code.charCodeAt(at + 1) <= 0x20
          : kind === STAR
            ? code.charCodeAt(at + 1) === GREATER
            : kind !== PLAIN
      )
        break;
      at++;
    }
    if (at === start && kind === STAR) break;
    if (at === start) at += code.charCodeAt(at) === EQUALS && code.charCodeAt(at + 1) === EQUALS ? 2 : 1;
    const text = lower ? code.slice(start, at).toUpperCase() : code.slice(start, at);
    // Z and N only say how the literal after them is stored.
    if (kind !== QUOTE || (text !== "Z" && text !== "N")) words.push({ text, literal: false, line });
  }
  return words;
}
