import doubleByte from "./double-byte.json" with { type: "json" };
import { WESTERN_EBCDIC } from "./encodings";
import singleByte from "./single-byte.json" with { type: "json" };

/**
 * Decoded text has one character per column of the record. A column that holds no character of its own
 * (a shift code, the second half of a double-byte character) holds this noncharacter until the line is cut.
 */
export const FILLER = "\uffff";
export const UNDECODABLE = "\ufffd";

const SHIFT_OUT = 0x0e;
const SHIFT_IN = 0x0f;

/** A code page's 256 characters, in byte order. */
export function tableOf(id: string): string {
  return (singleByte as Record<string, string>)[id] ?? singleByte["iso-8859-1"];
}

export function decodeSingleByte(bytes: Uint8Array, table: string): string {
  let text = "";
  for (const byte of bytes) text += table.charAt(byte);
  return text;
}

export function encodeSingleByte(text: string, table: string): Uint8Array {
  return Uint8Array.from(text, (character) => table.indexOf(character));
}

const SHARES_DOUBLE_BYTES: Record<string, string> = { "ibm-930": "ibm-939", "ibm-1390": "ibm-1399" };
const DOUBLE_BYTES: Record<string, { rows: string[]; long: Record<number, string> }> = doubleByte;

/** A double-byte character, in two columns. */
function decodePair(first: number, second: number, id: string): string {
  const { rows, long } = DOUBLE_BYTES[SHARES_DOUBLE_BYTES[id] ?? id] ?? {};
  const text = long?.[first * 256 + second] ?? rows?.[first - 0x40]?.[second - 0x40] ?? UNDECODABLE;
  return [...text].length > 1 ? text : text + FILLER;
}

/** East Asian EBCDIC: double-byte runs stand between a shift-out and a shift-in byte. */
export function decodeShifted(bytes: Uint8Array, id: string): string {
  const table = tableOf(id);
  let text = "";
  let shifted = false;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte === SHIFT_OUT || byte === SHIFT_IN) {
      shifted = byte === SHIFT_OUT;
      text += FILLER;
    } else if (shifted && at + 1 < bytes.length && bytes[at + 1] !== SHIFT_IN) {
      at++;
      text += decodePair(byte, bytes[at] ?? 0, id);
    } else {
      text += shifted ? UNDECODABLE : table.charAt(byte);
    }
  }
  return text;
}

let variants: Uint8Array | undefined;

/**
 * 1 for each byte that another Western EBCDIC page reads differently from 037. `@ # $` do not count: they are the
 * national characters of names, mean the same in every page, and stand in nearly every dump.
 */
export function variantEbcdicBytes(): Uint8Array {
  if (variants) return variants;
  const tables = WESTERN_EBCDIC.map(({ id }) => tableOf(id));
  variants = Uint8Array.from(tableOf("ibm-037"), (character, byte) =>
    !"@#$".includes(character) && tables.some((table) => table[byte] !== character) ? 1 : 0,
  );
  return variants;
}
