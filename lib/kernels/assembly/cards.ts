/** Goes over the whole text of one member. See `lib/inventory/cards-kernel.ts`. */
import { areDigits, BLANK, CR, copyLine, firstUnprintable, isDigit, LF, trimmed } from "./bytes";

/** Four tables of 16 bytes. Bit n is set in table k at the low half of the k-th byte of word n. */
export const TABLES: i32 = 0;
export const INPUT: i32 = 1024;
export const CAPACITY: i32 = 4 * 1024 * 1024;
export const OUTPUT: i32 = INPUT + CAPACITY + 1024;

function wordsAt(at: i32, position: i32, lowHalf: v128): v128 {
  return i8x16.swizzle(v128.load(TABLES + position * 16), v128.and(v128.load(at + position), lowHalf));
}

/** Lists where a word may start, each as its offset and the lines before it. Returns how many, or -1 for too many. */
export function findWords(length: i32): i32 {
  const lowHalf = i8x16.splat(0x0f);
  const feed = i8x16.splat(LF);
  const none = i8x16.splat(0);
  let to = OUTPUT;
  let lines = 0;
  for (let at = INPUT; at < INPUT + length; at += 16) {
    const words = v128.and(
      v128.and(inline.always(wordsAt(at, 0, lowHalf)), inline.always(wordsAt(at, 1, lowHalf))),
      v128.and(inline.always(wordsAt(at, 2, lowHalf)), inline.always(wordsAt(at, 3, lowHalf))),
    );
    const feeds = i8x16.bitmask(i8x16.eq(v128.load(at), feed));
    for (let hits = i8x16.bitmask(i8x16.eq(words, none)) ^ 0xffff; hits; hits &= hits - 1) {
      if (to >= OUTPUT + CAPACITY) return -1;
      store<i32>(to, at - INPUT + ctz(hits));
      store<i32>(to, lines + popcnt(feeds & ((1 << ctz(hits)) - 1)), 4);
      to += 8;
    }
    lines += popcnt(feeds);
  }
  return (to - OUTPUT) / 8;
}

export function countByte(length: i32, byte: u8): i32 {
  v128.store(INPUT + length, i8x16.splat(~byte));
  const wanted = i8x16.splat(byte);
  let count = 0;
  for (let at = INPUT; at < INPUT + length; at += 16) count += popcnt(i8x16.bitmask(i8x16.eq(v128.load(at), wanted)));
  return count;
}

function endsInNumber(start: i32, end: i32): bool {
  if (end - start < 80 || !isDigit(end - 1)) return false;
  let columns = end - start;
  if (columns > 80) for (let at = start; at < end; at++) if ((load<u8>(at) & 0xc0) === 0x80) columns--;
  return columns === 80 && (i8x16.bitmask(i8x16.eq(v128.load(end - 8), i8x16.splat(BLANK))) & 0xff) === 0;
}

function startsWithNumber(start: i32, end: i32): bool {
  return end - start >= 6 && areDigits(start, start + 6);
}

/** Does what `withoutSequenceNumbers` does. Returns the result's length, or -1 if that is the text as it was. */
export function dropNumbers(length: i32): i32 {
  const limit = INPUT + length;
  store<u8>(limit, LF);
  let to = OUTPUT;
  let numbered = false;
  for (let start = INPUT; start < limit; ) {
    let feed = start - 1;
    do feed = firstUnprintable(feed + 1);
    while (load<u8>(feed) !== LF);
    let end = inline.always(trimmed(start, feed));
    while (end > start && load<u8>(end - 1) === CR) end = trimmed(start, end - 1);
    if (endsInNumber(start, end)) end -= 8;
    if (startsWithNumber(start, end)) {
      store<u32>(start, 0x20202020);
      store<u16>(start, 0x2020, 4);
      numbered = true;
    }
    end = inline.always(trimmed(start, end));
    copyLine(to, start, end - start);
    to += end - start;
    if (feed < limit) store<u8>(to++, LF);
    start = feed + 1;
  }
  return numbered || to - OUTPUT < length ? to - OUTPUT : -1;
}
