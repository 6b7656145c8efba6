import type { Word } from "./split-words";
import { is } from "./split-words";

/** A literal, or the name of a data item with what narrows it down. */
export interface Operand {
  word: Word;
  /** The groups that it is said to be in. */
  qualifiers: string[];
  /** Which occurrence is meant, from 0, where one constant says so. */
  occurrence?: number | undefined;
  /** The characters that are meant, from 0, where it is not the whole item. Null if they are not constant. */
  part?: { start: number; end: number | undefined } | null | undefined;
}

/** These leave a name as it is. */
const KEEPS_NAME = /^(TRIM|UPPER-CASE|LOWER-CASE)$/;

/** Reads the operand that starts at a word, and gives the place after it. */
export function readOperand(words: Word[], start: number): { operand: Operand; next: number } | undefined {
  let at = start;
  while (is(words[at], "FUNCTION") && KEEPS_NAME.test(words[at + 1]?.text ?? "") && is(words[at + 2], "(")) at += 3;
  const word = words[at++];
  if (!word) return undefined;
  const operand: Operand = { word, qualifiers: [] };
  if (word.literal) return { operand, next: at };
  for (; (is(words[at], "OF") || is(words[at], "IN")) && words[at + 1]; at += 2)
    operand.qualifiers.push(words[at + 1]?.text ?? "");
  while (is(words[at], "(")) {
    const open = at;
    for (let depth = 0; at < words.length && (at === open || depth > 0); at++)
      depth += Number(is(words[at], "(")) - Number(is(words[at], ")"));
    const inside = words
      .slice(open + 1, at - 1)
      .map(({ text }) => text)
      .join(" ");
    const [, from, length] = /^(\d+) ?: ?(\d*)$/.exec(inside) ?? [];
    if (from) operand.part = { start: Number(from) - 1, end: length ? Number(from) - 1 + Number(length) : undefined };
    else if (inside.includes(":")) operand.part = null;
    else if (/^\d+$/.test(inside)) operand.occurrence = Number(inside) - 1;
  }
  return { operand, next: at };
}

/** The operands from a word on, with the keywords among them. */
export function operandsFrom(words: Word[], start: number): Operand[] {
  const operands: Operand[] = [];
  for (let read = readOperand(words, start); read; read = readOperand(words, read.next)) operands.push(read.operand);
  return operands;
}
