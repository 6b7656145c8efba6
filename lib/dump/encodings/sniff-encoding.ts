import { markedEncoding } from "@/lib/byte-order-mark";
import { tableOf } from "./code-pages";

export interface SniffedEncoding {
  encoding: string;
  /** The file does not name its encoding, so the page within its family is a guess. */
  assumed: boolean;
  reason: string;
}

/** 1 for each byte that passes a test. */
const byteSet = (test: (byte: number) => boolean): Uint8Array =>
  Uint8Array.from({ length: 256 }, (_, byte) => Number(test(byte)));

const EBCDIC_BLANK = byteSet((byte) => byte === 0x40);
/** With the signs that comment lines are made of. */
const EBCDIC_LETTERS = byteSet((byte) => /[A-Za-z0-9*=-]/.test(tableOf("ibm-037").charAt(byte)));
const ASCII_ONLY = byteSet((byte) => byte === 0x0a || (byte >= 0x20 && byte < 0x40 && byte !== 0x25));
const NOT_ZERO = byteSet((byte) => byte !== 0);
const TEXT_CONTROLS = [0x05, 0x09, 0x0a, 0x0c, 0x0d, 0x0e, 0x0f, 0x15, 0x1a];
const OTHER_CONTROLS = byteSet((byte) => byte < 0x20 && !TEXT_CONTROLS.includes(byte));

export function byteCounts(bytes: Uint8Array): Uint32Array {
  const counts = new Uint32Array(256);
  for (let at = 0; at < bytes.length; at++) (counts[bytes[at] as number] as number)++;
  return counts;
}

function countOf(set: Uint8Array, bytes: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) count += set[bytes[at] as number] as number;
  return count;
}

/** Blanks decide: 0x40 in EBCDIC, where ASCII's 0x20 and digits are control bytes that text does not hold. */
export function looksEbcdic(bytes: Uint8Array): boolean {
  const blanks = countOf(EBCDIC_BLANK, bytes);
  if (blanks === 0 || blanks <= countOf(ASCII_ONLY, bytes)) return false;
  const letters = countOf(EBCDIC_LETTERS, bytes);
  return letters > 0 && blanks + letters > countOf(NOT_ZERO, bytes) / 4;
}

/** True for bytes that no line of source would hold in such numbers, in ASCII and EBCDIC alike. */
export function looksBinary(bytes: Uint8Array): boolean {
  return countOf(OTHER_CONTROLS, bytes) > bytes.length / 20;
}

function unmarkedUtf16(head: Uint8Array): string | undefined {
  const sample = head.subarray(0, 4096);
  if (!sample.includes(0)) return undefined;
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (odd > sample.length / 4 && even < odd / 10) return "utf-16le";
  if (even > sample.length / 4 && odd < even / 10) return "utf-16be";
  return undefined;
}

export function sniffEncoding(head: Uint8Array): SniffedEncoding {
  const marked = markedEncoding(head);
  if (marked) return { encoding: marked, assumed: false, reason: "The file starts with a byte-order mark." };
  const utf16 = unmarkedUtf16(head);
  if (utf16) return { encoding: utf16, assumed: false, reason: "Every second byte is zero." };
  if (looksEbcdic(head))
    return { encoding: "ibm-037", assumed: true, reason: "Its blanks and letters are those of EBCDIC." };
  return { encoding: "utf-8", assumed: true, reason: "Its blanks and letters are those of ASCII." };
}
