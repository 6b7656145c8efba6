/** Hashes the words of a text. See `lib/extraction/pipeline/recorders/words.ts`. */

/** The last hash that was listed, for each value of its upper 10 bits. */
const RECENT: i32 = 0;
export const INPUT: i32 = 4 * 1024;
export const CAPACITY: i32 = 256 * 1024;
/** It has room for a hash of every second byte. */
export const OUTPUT: i32 = INPUT + CAPACITY + 1024;

/** Eight bytes, each without the bit that tells a letter's case. */
const CASELESS: u64 = (u64(0xdfdfdfdf) << 32) | u64(0xdfdfdfdf);

function isBetween(bytes: v128, first: u8, last: u8): v128 {
  return i8x16.le_u(i8x16.sub(bytes, i8x16.splat(first)), i8x16.splat(last - first));
}

/** A bit for each letter, digit, `#`, `$` and `@`. */
function lettersAt(at: i32): u64 {
  const bytes = v128.load(at);
  const upper = v128.or(inline.always(isBetween(bytes, 0x40, 0x5a)), inline.always(isBetween(bytes, 0x23, 0x24)));
  const others = v128.or(inline.always(isBetween(bytes, 0x61, 0x7a)), inline.always(isBetween(bytes, 0x30, 0x39)));
  return i8x16.bitmask(v128.or(upper, others));
}

/** Lists the hashes, of which few come twice, and returns how many. */
export function hashWords(length: i32): i32 {
  memory.fill(RECENT, 0, INPUT);
  memory.fill(INPUT + length, 0, 64);
  let to = OUTPUT;
  let before: u64 = 0;
  // A word's first eight letters count, so 64 bytes tell of those that start in the first 48.
  for (let at = INPUT; at < INPUT + length; at += 48) {
    const near = inline.always(lettersAt(at)) | (inline.always(lettersAt(at + 16)) << 16);
    const letters = near | (inline.always(lettersAt(at + 32)) << 32) | (inline.always(lettersAt(at + 48)) << 48);
    for (let starts = letters & ~((letters << 1) | before) & 0xffffffffffff; starts; starts &= starts - 1) {
      const start = ctz(starts);
      const count = ctz(~(letters >> start) | 0x100);
      const word = load<u64>(at + i32(start)) & (CASELESS >> (64 - count * 8));
      const low = u32(word) * 0x9e3779b1;
      const hash = (((low ^ (low >> 15)) + u32(word >> 32)) * 0x85ebca6b) | 1;
      const slot = (hash >> 22) * 4;
      store<u32>(to, hash);
      to += i32(load<u32>(slot, RECENT) !== hash) * 4;
      store<u32>(slot, hash, RECENT);
    }
    before = (letters >> 47) & 1;
  }
  return (to - OUTPUT) / 4;
}
