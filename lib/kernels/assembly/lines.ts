/** Does what `LineRouter.plain` and `LineCutter.plain` do, up to the first line that needs more. See `plain-runs.ts`. */
import { CR, copyLine, firstUnprintable, LF, trimmed, unprintableIn } from "./bytes";

/** The places in memory. `MARGINAL` and `TABLE` have a byte for each byte. */
export const MARGINAL: i32 = 0;
export const TABLE: i32 = 256;
/**
 * Where a run leaves its results: the bytes written, the lines, those that lost columns 73-80, the first of these, those
 * that lost more, and the width of the widest.
 */
export const RESULTS: i32 = 512;
/** For each of a line's first two bytes, 1 if it may start a mark or be text in the margin. */
const SUSPECT: i32 = 10 * 1024;
const MARKS: i32 = 1024;
export const OUTPUT: i32 = 16 * 1024;
const PAIRS: i32 = 128 * 1024;
export const INPUT: i32 = 256 * 1024;
/** The start and the end of each listed record, counted from `INPUT`. */
export const SPANS: i32 = 896 * 1024;
export const MOST_MARKS: i32 = 32;
/** A mark: a mask for its first eight bytes, its column, its length, and from byte 16 its text. */
const MARK_BYTES: i32 = 16 + 256;
/** A run ends here, which leaves room for its last line. */
const OUTPUT_FULL: i32 = OUTPUT + 64 * 1024;

let margin: i32 = 0;
let maxLength: i32 = 0;
let trims: bool = false;
let marksEnd: i32 = MARKS;

export function setLayout(leftMargin: i32, lineMaxLength: i32, trimsBlanks: bool): void {
  margin = leftMargin;
  maxLength = lineMaxLength;
  trims = trimsBlanks;
  marksEnd = MARKS;
}

/** Returns the place for its text, of at most 256 bytes. */
export function addMark(column: i32, length: i32): i32 {
  store<u64>(marksEnd, length < 8 ? (u64(1) << u64(length * 8)) - 1 : u64.MAX_VALUE);
  store<i32>(marksEnd, column, 8);
  store<i32>(marksEnd, length, 12);
  marksEnd += MARK_BYTES;
  return marksEnd - MARK_BYTES + 16;
}

/** Makes `SUSPECT` from the layout, `MARGINAL` and the marks. It spares most lines the test of each mark. */
export function findSuspects(): void {
  memory.fill(SUSPECT, u8(margin > 2), 512);
  for (let at = 0; at < min(margin, 2) * 256; at++) if (!load<u8>(at & 0xff, MARGINAL)) store<u8>(at, 1, SUSPECT);
  for (let mark = MARKS; mark < marksEnd; mark += MARK_BYTES) {
    const column = load<i32>(mark, 8);
    if (column > 1 || load<i32>(mark, 12) === 0) memory.fill(SUSPECT, 1, 256);
    else store<u8>(column * 256 + load<u8>(mark, 16), 1, SUSPECT);
  }
}

/** Makes `PAIRS` from `TABLE`. To look up two bytes at a time is twice as fast as SIMD's shuffles are. */
export function setTable(): void {
  for (let second = 0; second < 256; second++) {
    const high = i16x8.splat(i16(load<u8>(TABLE + second)) << 8);
    for (let first = 0; first < 256; first += 8)
      v128.store(PAIRS + second * 512 + first * 2, v128.or(v128.load8x8_u(TABLE + first), high));
  }
}

function translateFour(at: i32): void {
  const bytes = load<u32>(at);
  store<u32>(at, u32(load<u16>((bytes & 0xffff) << 1, PAIRS)) | (u32(load<u16>((bytes >>> 16) << 1, PAIRS)) << 16));
}

/** Turns EBCDIC into ASCII. */
export function translate(end: i32): void {
  for (let at = INPUT; at < end; at += 16) {
    inline.always(translateFour(at));
    inline.always(translateFour(at + 4));
    inline.always(translateFour(at + 8));
    inline.always(translateFour(at + 12));
  }
}

/** A mark that reaches into the next line counts too, which costs time but changes nothing. */
function needsReading(start: i32, from: i32): bool {
  for (let mark = MARKS; mark < marksEnd; mark += MARK_BYTES) {
    const at = start + load<i32>(mark, 8);
    if ((load<u64>(at) ^ load<u64>(mark, 16)) & load<u64>(mark)) continue;
    const length = load<i32>(mark, 12);
    let same = 8;
    while (same < length && load<u8>(at + same) === load<u8>(mark + same, 16)) same++;
    if (same >= length) return true;
  }
  for (let at = start; at < from; at++) if (!load<u8>(MARGINAL + load<u8>(at))) return true;
  return false;
}

function isPrintable(start: i32, end: i32): bool {
  if (end - start < 16) return (unprintableIn(v128.load(start)) & ((u64(1) << u64(end - start)) - 1)) === 0;
  let least = i8x16.splat(0x7f);
  const one = i8x16.splat(1);
  for (let at = start; at < end - 16; at += 16) least = i8x16.min_s(least, i8x16.add(v128.load(at), one));
  least = i8x16.min_s(least, i8x16.add(v128.load(end - 16), one));
  return !v128.any_true(i8x16.lt_s(least, i8x16.splat(0x21)));
}

/**
 * Takes records of `recordLength` bytes, or with 0 lines, that end before `limit`. With -1 it takes listed records, and
 * `first` and `limit` count those. Returns where it stopped. Only with `cuts` does it take a line that loses text.
 */
export function run(first: i32, limit: i32, recordLength: i32, cuts: bool): i32 {
  let at = first;
  let to = OUTPUT;
  let lines = 0;
  let sequences = 0;
  store<u64>(RESULTS, 0, 16);
  while (to < OUTPUT_FULL) {
    let start = at;
    let end = start + recordLength;
    let next = end;
    if (recordLength < 0) {
      if (at >= limit) break;
      start = INPUT + load<i32>(at * 8, SPANS);
      end = INPUT + load<i32>(at * 8 + 4, SPANS);
      next = at + 1;
      if (!isPrintable(start, end)) break;
    } else if (recordLength) {
      if (end >= limit || !isPrintable(start, end)) break;
    } else {
      end = firstUnprintable(start);
      next = end + 1;
      if (end >= limit) break;
      if (load<u8>(end) !== LF) {
        if (load<u8>(end) !== CR || load<u8>(next) !== LF) break;
        next++;
      }
    }
    const from = min(start + margin, end);
    const suspect = load<u8>(load<u8>(start), SUSPECT) | load<u8>(load<u8>(start, 1), SUSPECT + 256);
    if (suspect && needsReading(start, from)) break;
    const cut = from + maxLength;
    const floor = trims ? from : cut;
    let last = trimmed(floor, end);
    if (last > cut) {
      if (last - from > 80 || trimmed(cut, min(last, from + 72)) > cut) {
        if (!cuts) break;
        store<i32>(RESULTS, load<i32>(RESULTS, 16) + 1, 16);
        store<i32>(RESULTS, max(load<i32>(RESULTS, 20), last - from), 20);
      } else if (sequences++ === 0) {
        store<i32>(RESULTS, lines, 12);
      }
      last = trimmed(floor, cut);
    }
    copyLine(to, from, last - from);
    to += last - from;
    store<u8>(to++, LF);
    lines++;
    at = next;
  }
  store<i32>(RESULTS, to - OUTPUT);
  store<i32>(RESULTS, lines, 4);
  store<i32>(RESULTS, sequences, 8);
  return at;
}
