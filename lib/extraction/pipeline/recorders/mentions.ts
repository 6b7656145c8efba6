import { needsDecoding } from "@/lib/dump/source-text";

const SIEVE = 2 ** 17;
/** References are cut to a member's length. */
const LETTERS = 8;
/** Each byte in upper case, or 0 where it ends a word. */
const IN_WORD = Uint8Array.from({ length: 256 }, (_, byte) =>
  /[A-Z\d#$@]/i.test(String.fromCharCode(byte)) ? String.fromCharCode(byte).toUpperCase().charCodeAt(0) : 0,
);
const AMPERSAND = 0x26;
const SYMBOLIC_MEMBER = /&(?<=(?:[\w#$@.]\(|MEMBER=|PROC=|EXEC +)[\w#$@]*&)/;
/** A symbol's value stands somewhere as a word. Only joined to other text can it spell a name that stands nowhere. */
const JOINED_SYMBOL = /&(?:(?<=[\w#$@']&)[^&]|[\w#$@]+(?:'|\.[\w#$@&']))/;
/** The assembler's symbols can be cut and computed too. */
const COPIED_SYMBOL = /&(?<=COPY +[\w#$@]*&)/;

/** Calls `visit` with a hash of each word's start, until that returns true. It leaves out those that `sieve` rules out. */
function someWord(bytes: Uint8Array, sieve: Uint8Array | undefined, visit: (hash: number) => boolean): boolean {
  let hash = 0;
  let letters = 0;
  for (let at = 0; at <= bytes.length; at++) {
    const letter = at < bytes.length ? (IN_WORD[bytes[at] as number] as number) : 0;
    if (letter !== 0) {
      if (letters++ < LETTERS) hash = Math.imul((hash ^ (hash >>> 15)) + letter, 0x9e3779b1);
    } else if (letters > 0) {
      if (sieve?.[(hash >> 2) & (SIEVE - 1)] !== 0 && visit(hash >> 2)) return true;
      hash = 0;
      letters = 0;
    }
  }
  return false;
}

/** Tells, far faster than a scanner, that a text cannot refer to any of some names. */
export class Mentions {
  private readonly hashes = new Set<number>();
  /** 1 for the low bits of each, which rules out most words at less cost. */
  private readonly sieve = new Uint8Array(SIEVE);
  private unhashed = false;
  private readonly has = (hash: number): boolean => this.hashes.has(hash);

  /** Its first word stands for a name of several. */
  add(name: string): void {
    const hashed = someWord(Buffer.from(name), undefined, (hash) => {
      this.hashes.add(hash);
      this.sieve[hash & (SIEVE - 1)] = 1;
      return true;
    });
    this.unhashed ||= !hashed;
  }

  mayStandIn(bytes: Uint8Array): boolean {
    if (this.unhashed || someWord(bytes, this.sieve, this.has) || needsDecoding(bytes)) return true;
    const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    if (!text.includes(AMPERSAND)) return false;
    const string = text.toString("latin1");
    return (SYMBOLIC_MEMBER.test(string) && JOINED_SYMBOL.test(string)) || COPIED_SYMBOL.test(string);
  }
}
