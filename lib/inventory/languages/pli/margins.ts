/** Which columns of a member hold source. Offsets count from 0, and `right` is the first one that is outside. */
export interface Margins {
  left: number;
  right: number;
  /** Its lines end in sequence numbers, which a transfer may have shifted. */
  numbered: boolean;
  /** A PROCESS statement gives them, so they are no guess. */
  stated: boolean;
}

export const CARD_SOURCE = 72;
export const NO_MARGIN = 1 << 30;
const CARD = 80;
const SEQUENCE = 8;
const SAMPLED = 4000;

const PROCESS = /^ ?[*%]PROCESS\b[^;]{0,1000}/gim;
const STATED = /\bMAR(?:GINS)? ?\( ?(\d{1,3}) ?, ?(\d{1,3})|\bNOMARGINS\b/i;
const LEADING_NUMBER = /^(?:\d{8}|\d{6}(?!\d))/;
/** How a line of source ends, and a change tag does not. */
const SOURCE_END = /(?:[;,)|!']|\*\/|THEN)$/i;

function withoutBlanks(text: string, start: number, end: number): number {
  let at = end;
  while (at > start && text.charCodeAt(at - 1) <= 32) at--;
  return at;
}

/** Eight digits. Beyond the margin, where no name can stand, the first three may be a member's initials. */
function endsInNumber(text: string, start: number, end: number): boolean {
  if (end - start < SEQUENCE) return false;
  const digits = end - start > CARD_SOURCE ? 5 : SEQUENCE;
  for (let back = 1; back <= SEQUENCE; back++) {
    const code = text.charCodeAt(end - back);
    if ((code < 48 || code > 57) && (back <= digits || code < 65 || code > 90)) return false;
  }
  return true;
}

function runsPastCards(text: string): boolean {
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf("\n", start);
    if (end < 0) end = text.length;
    if (end - start <= CARD_SOURCE || (end - start === CARD && text.endsWith("        ", end))) continue;
    const last = withoutBlanks(text, start + CARD_SOURCE, end);
    if (last === start + CARD_SOURCE || endsInNumber(text, start, last)) continue;
    if (last - start > CARD) return true;
    const setApart = text.startsWith("  ", start + CARD_SOURCE - 2) && text[start + CARD_SOURCE] !== " ";
    if (!setApart && SOURCE_END.test(text.slice(last - 4, last))) return true;
  }
  return false;
}

/** A member seldom states its margins, which are the compiler's options, so they are told from its lines. */
export function marginsOf(text: string): Margins {
  const head = text.slice(0, SAMPLED);
  const lines = head.split("\n", 40).filter((line) => line.trim());
  const most = (test: (line: string) => boolean): boolean => 2 * lines.filter(test).length > lines.length;
  const numbered = most((line) => endsInNumber(line, 0, line.trimEnd().length));
  const stated = STATED.exec(head.match(PROCESS)?.join(" ").replace(/ +/g, " ") ?? "");
  if (stated) {
    const [left, right] = [Math.max(Number(stated[1] ?? 1) - 1, 0), Number(stated[2] ?? NO_MARGIN)];
    return { left, right, numbered: numbered && right >= CARD_SOURCE, stated: true };
  }
  // Records of varying length have their numbers in front.
  const left = most((line) => LEADING_NUMBER.test(line)) ? (LEADING_NUMBER.exec(lines[0] ?? "")?.[0].length ?? 0) : 0;
  return { left, right: !numbered && runsPastCards(text) ? NO_MARGIN : CARD_SOURCE, numbered, stated: false };
}

/** Where the source ends in the line from `start` to `end`. */
export function sourceEnd(text: string, start: number, end: number, { right, numbered, stated }: Margins): number {
  if (end - start === CARD && right === CARD_SOURCE) return start + right;
  const last = withoutBlanks(text, start, end);
  if ((numbered || last - start === CARD) && endsInNumber(text, start, last)) return last - SEQUENCE;
  // A line that is longer than a card was edited elsewhere, or widened by its national letters.
  return last - start > CARD && !stated ? last : Math.min(last, start + right);
}
