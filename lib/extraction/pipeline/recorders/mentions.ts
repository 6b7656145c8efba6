import { needsDecoding } from "@/lib/dump/source-text";
import { WORDS } from "@/lib/kernels/generated/kernels";
import { type Constant, lazyKernel } from "@/lib/kernels/load-kernel";

interface WordsKernel extends Record<"SIEVE" | "INPUT" | "CAPACITY" | "OUTPUT", Constant> {
  sift(length: number): number;
}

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

/** Calls `visit` with a hash of each word's start, until that returns true. The kernel makes the same hashes. */
function someWord(bytes: Uint8Array, visit: (hash: number) => boolean): boolean {
  let [first, second, letters] = [0, 0, 0];
  for (let at = 0; at <= bytes.length; at++) {
    const letter = at < bytes.length ? (IN_WORD[bytes[at] as number] as number) : 0;
    if (letter !== 0) {
      if (letters < LETTERS / 2) first |= letter << (letters * 8);
      else if (letters < LETTERS) second |= letter << (letters * 8 - 32);
      letters++;
    } else if (letters > 0) {
      const low = Math.imul(first, 0x9e3779b1);
      if (visit(Math.imul((low ^ (low >>> 15)) + second, 0x85ebca6b))) return true;
      first = second = letters = 0;
    }
  }
  return false;
}

/** To go from one ampersand to the next is many times faster than to let the pattern search. */
function hasSymbol(text: string, pattern: RegExp): boolean {
  for (let at = text.indexOf("&"); at >= 0; at = text.indexOf("&", at + 1)) {
    pattern.lastIndex = at;
    if (pattern.test(text)) return true;
  }
  return false;
}

/** Tells, far faster than a scanner, that a text cannot refer to any of some names. */
export class Mentions {
  private readonly hashes = new Set<number>();
  private unhashed = false;
  private readonly has = (hash: number): boolean => this.hashes.has(hash);

  /** The kernel is its own, since it holds the sieve of its names. */
  constructor(private readonly kernel = lazyKernel<WordsKernel>(WORDS)) {}

  /** Its first word stands for a name of several. */
  add(name: string): void {
    const kernel = this.kernel();
    const hashed = someWord(Buffer.from(name), (hash) => {
      this.hashes.add(hash);
      if (!kernel) return true;
      const at = kernel.exports.SIEVE.value + (hash >>> 15);
      kernel.bytes[at] = (kernel.bytes[at] as number) | (1 << ((hash >>> 12) & 7));
      return true;
    });
    this.unhashed ||= !hashed;
  }

  mayStandIn(bytes: Uint8Array): boolean {
    if (this.unhashed || this.hasName(bytes) || needsDecoding(bytes)) return true;
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    if (!buffer.includes(AMPERSAND)) return false;
    const text = buffer.toString("latin1");
    return (hasSymbol(text, SYMBOLIC_MEMBER) && hasSymbol(text, JOINED_SYMBOL)) || hasSymbol(text, COPIED_SYMBOL);
  }

  private hasName(bytes: Uint8Array): boolean {
    const kernel = this.kernel();
    if (!kernel || bytes.length > kernel.exports.CAPACITY.value) return someWord(bytes, this.has);
    const { exports, words } = kernel;
    kernel.bytes.set(bytes, exports.INPUT.value);
    const start = exports.OUTPUT.value / 4;
    const end = start + exports.sift(bytes.length);
    for (let at = start; at < end; at++) if (this.hashes.has(words[at] as number)) return true;
    return false;
  }
}
