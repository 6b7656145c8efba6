export const LF: u8 = 0x0a;
export const CR: u8 = 0x0d;
export const BLANK: u8 = 0x20;

export function isDigit(at: i32): bool {
  return u32(load<u8>(at)) - 0x30 < 10;
}

export function areDigits(start: i32, end: i32): bool {
  for (let at = start; at < end; at++) if (!isDigit(at)) return false;
  return true;
}

/** Where the text before `end` ends without its trailing blanks, but not before `floor`. */
export function trimmed(floor: i32, end: i32): i32 {
  if (end <= floor || load<u8>(end - 1) !== BLANK) return end;
  for (let at = end - 16; at + 16 > floor; at -= 16) {
    const filled = i8x16.bitmask(i8x16.ne(v128.load(at), i8x16.splat(BLANK)));
    if (filled) return max(floor, at + 32 - clz(filled));
  }
  return floor;
}

/** Copies a whole card whatever the length, which is quicker than to decide. So it may write 80 bytes too many. */
export function copyLine(to: i32, from: i32, length: i32): void {
  let at = 0;
  do {
    v128.store(to + at, v128.load(from + at));
    v128.store(to + at, v128.load(from + at, 16), 16);
    v128.store(to + at, v128.load(from + at, 32), 32);
    v128.store(to + at, v128.load(from + at, 48), 48);
    v128.store(to + at, v128.load(from + at, 64), 64);
    at += 80;
  } while (at < length);
}

/** A bit for each byte outside 20-7E. */
export function unprintableIn(bytes: v128): u64 {
  // Adding 1 moves 7F among the negative bytes.
  return i8x16.bitmask(i8x16.gt_s(i8x16.splat(0x21), i8x16.add(bytes, i8x16.splat(1))));
}

/** The first byte outside 20-7E. There must be one. Looks at more than a card at a time, so that the loop seldom repeats. */
export function firstUnprintable(from: i32): i32 {
  let at = from;
  while (true) {
    const near =
      unprintableIn(v128.load(at)) |
      (unprintableIn(v128.load(at, 16)) << 16) |
      (unprintableIn(v128.load(at, 32)) << 32);
    const far =
      unprintableIn(v128.load(at, 48)) |
      (unprintableIn(v128.load(at, 64)) << 16) |
      (unprintableIn(v128.load(at, 80)) << 32);
    if (near | far) return at + i32(select<u64>(ctz(near), 48 + ctz(far), near !== 0));
    at += 96;
  }
}
