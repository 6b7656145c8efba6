import { markedEncoding } from "@/lib/byte-order-mark";
import { tableOf } from "./code-pages";

export interface SniffedEncoding {
  encoding: string;
  /** The file does not name its encoding, so the page within its family is a guess. */
  assumed: boolean;
  reason: string;
}

/** With the signs that comment lines are made of. */
const EBCDIC_LETTERS = Uint8Array.from(tableOf("ibm-037"), (character) => (/[A-Za-z0-9*=-]/.test(character) ? 1 : 0));

export function byteCounts(bytes: Uint8Array): Uint32Array {
  const counts = new Uint32Array(256);
  for (let at = 0; at < bytes.length; at++) (counts[bytes[at] as number] as number)++;
  return counts;
}

function total(counts: Uint32Array, test: (byte: number) => unknown): number {
  return counts.reduce((sum, count, byte) => (test(byte) ? sum + count : sum), 0);
}

/** Blanks decide: 0x40 in EBCDIC, where ASCII's 0x20 and digits are control bytes that text does not hold. */
export function looksEbcdic(bytes: Uint8Array): boolean {
  const counts = byteCounts(bytes);
  const blanks = counts[0x40] ?? 0;
  const letters = total(counts, (byte) => EBCDIC_LETTERS[byte]);
  const asciiOnly = total(counts, (byte) => byte === 0x0a || (byte >= 0x20 && byte < 0x40 && byte !== 0x25));
  return blanks > 0 && letters > 0 && blanks > asciiOnly && blanks + letters > (bytes.length - (counts[0] ?? 0)) / 4;
}

/** True for bytes that no line of source would hold in such numbers, in ASCII and EBCDIC alike. */
export function looksBinary(bytes: Uint8Array): boolean {
  const textControls = [0x05, 0x09, 0x0a, 0x0c, 0x0d, 0x0e, 0x0f, 0x15, 0x1a];
  return total(byteCounts(bytes), (byte) => byte < 0x20 && !textControls.includes(byte)) > bytes.length / 20;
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
