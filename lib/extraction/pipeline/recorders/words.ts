/** The words by which a text could refer to a member, as hashes of their first letters. */
import { WORDS } from "@/lib/kernels/generated/kernels";
import { type Constant, lazyKernel } from "@/lib/kernels/load-kernel";

interface WordsKernel extends Record<"INPUT" | "CAPACITY" | "OUTPUT", Constant> {
  hashWords(length: number): number;
}

const wordsKernel = lazyKernel<WordsKernel>(WORDS);

/** References are cut to a member's length. */
const LETTERS = 8;
/** Each byte without the bit that tells its case, or 0 where it ends a word. */
const IN_WORD = Uint8Array.from({ length: 256 }, (_, byte) =>
  /[A-Z\d#$@]/i.test(String.fromCharCode(byte)) ? byte & 0xdf : 0,
);

/** In the order in which they first stand. The kernel makes the same hashes. */
export function hashWords(bytes: Uint8Array): Int32Array {
  const hashes = new Set<number>();
  let [first, second, letters] = [0, 0, 0];
  for (let at = 0; at <= bytes.length; at++) {
    const letter = at < bytes.length ? (IN_WORD[bytes[at] as number] as number) : 0;
    if (letter !== 0) {
      if (letters < LETTERS / 2) first |= letter << (letters * 8);
      else if (letters < LETTERS) second |= letter << (letters * 8 - 32);
      letters++;
    } else if (letters > 0) {
      const low = Math.imul(first, 0x9e3779b1);
      hashes.add(Math.imul((low ^ (low >>> 15)) + second, 0x85ebca6b) | 1);
      first = second = letters = 0;
    }
  }
  return Int32Array.from(hashes);
}

/** The same hashes, of which some come twice. They last until the next call. */
export function wordsOf(bytes: Uint8Array): Int32Array {
  const kernel = wordsKernel();
  if (!kernel) return hashWords(bytes);
  const { INPUT, CAPACITY, OUTPUT } = kernel.exports;
  if (bytes.length > CAPACITY.value) return inHalves(bytes);
  kernel.bytes.set(bytes, INPUT.value);
  const start = OUTPUT.value / 4;
  return kernel.words.subarray(start, start + kernel.exports.hashWords(bytes.length));
}

function inHalves(bytes: Uint8Array): Int32Array {
  let middle = bytes.length >> 1;
  while (middle < bytes.length && IN_WORD[bytes[middle] as number] !== 0) middle++;
  if (middle === bytes.length) return hashWords(bytes);
  const first = wordsOf(bytes.subarray(0, middle)).slice();
  const second = wordsOf(bytes.subarray(middle + 1));
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
