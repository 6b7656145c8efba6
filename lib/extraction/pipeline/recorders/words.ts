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
const AMPERSAND = 0x26;
const SYMBOLIC_MEMBER = /(?<=(?:[\w#$@.]\(|MEMBER=|PROC=|EXEC +)[\w#$@]*)&/y;
/** A symbol's value stands somewhere as a word. Only joined to other text can it spell a name that stands nowhere. */
const JOINED_SYMBOL = /&(?:(?<=[\w#$@']&)[^&]|[\w#$@]+(?:'|\.[\w#$@&']))/y;
/** The assembler's symbols can be cut and computed too. */
const COPIED_SYMBOL = /(?<=COPY +[\w#$@]*)&/y;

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

/** To go from one ampersand to the next is many times faster than to let the pattern search. */
function hasSymbol(text: string, pattern: RegExp): boolean {
  for (let at = text.indexOf("&"); at >= 0; at = text.indexOf("&", at + 1)) {
    pattern.lastIndex = at;
    if (pattern.test(text)) return true;
  }
  return false;
}

function spellsNames(bytes: Uint8Array): boolean {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!buffer.includes(AMPERSAND)) return false;
  const text = buffer.toString("latin1");
  return (hasSymbol(text, SYMBOLIC_MEMBER) && hasSymbol(text, JOINED_SYMBOL)) || hasSymbol(text, COPIED_SYMBOL);
}

/** Nothing for a text that could name what does not stand in it as a word. The hashes last until the next call. */
export function wordsOf(bytes: Uint8Array): Int32Array | undefined {
  if (spellsNames(bytes)) return undefined;
  const kernel = wordsKernel();
  if (!kernel || bytes.length > kernel.exports.CAPACITY.value) return hashWords(bytes);
  kernel.bytes.set(bytes, kernel.exports.INPUT.value);
  const start = kernel.exports.OUTPUT.value / 4;
  return kernel.words.subarray(start, start + kernel.exports.hashWords(bytes.length));
}
