/** JCL and assembler macros share one shape: a label, an operation, and operands that go on over several lines. */

export interface Operand {
  /** Empty for a positional one. */
  keyword: string;
  /** Without its quotes. */
  value: string;
  line: number;
}

export interface Statement {
  label: string;
  operation: string;
  operands: Operand[];
}

/** The operands of one line, and its number. */
export interface Piece {
  text: string;
  line: number;
}

export const LAST_COLUMN = 71;

/** The operand field ends at the first blank outside quotes. A comment may follow. */
export function operandField(text: string, quoted: boolean): { text: string; quoted: boolean } {
  let inside = quoted;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "'") inside = !inside;
    else if (!inside && /\s/.test(text.charAt(at))) return { text: text.slice(0, at), quoted: false };
  }
  return { text, quoted: inside };
}

export function splitOperands(pieces: Piece[]): Operand[] {
  const written: Piece[] = [];
  let depth = 0;
  let quoted = false;
  let open: Piece | undefined;
  for (const { text, line } of pieces) {
    for (const character of text) {
      if (!open) {
        open = { text: "", line };
        written.push(open);
      }
      if (character === "'") quoted = !quoted;
      else if (!quoted) depth += Number(character === "(") - Number(character === ")");
      if (character === "," && !quoted && depth <= 0) open = undefined;
      else open.text += character;
    }
  }
  return written.map(({ text, line }) => {
    const [, keyword = "", value = ""] = /^(?:([\w.#$@]+)=)?(.*)$/s.exec(text) ?? [];
    return { keyword, value: value.replace(/^'(.*)'$/s, "$1").replaceAll("''", "'"), line };
  });
}

export function operandOf({ operands }: Statement, keyword: string): Operand | undefined {
  return operands.find((operand) => operand.keyword === keyword);
}
