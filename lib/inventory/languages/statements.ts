/** JCL and assembler macros share one shape: a label, an operation, and operands that go on over several lines. */

export interface Operand {
  /** Empty for a positional one. */
  keyword: string;
  /** Without its quotes. */
  value: string;
  line: number;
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
