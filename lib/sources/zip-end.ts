import { fstatSync } from "node:fs";
import { readAt } from "./file-chunks";

const END = Buffer.from("PK\x05\x06", "latin1");
const END_BYTES = 22;
const LONGEST_COMMENT = 0xffff;
const LOCATOR64 = 0x07064b50;
const LOCATOR64_BYTES = 20;
const END64 = 0x06064b50;
const END64_BYTES = 56;

/** What the records at the end of a ZIP say of its directory. */
export interface ZipEnd {
  entries: number;
  /** Without ZIP64 the count has 16 bits, and some writers let it wrap. */
  wraps: boolean;
  /** Where the directory lies, if it stands right before those records. */
  start: number;
  end: number;
  /** One file, with nothing before or after the archive, and no two ways to read it. */
  regular: boolean;
}

/** The places in the file's last bytes that could be its end record, the last first. */
function candidatesIn(tail: Buffer): number[] {
  const places: number[] = [];
  for (let at = tail.indexOf(END); at >= 0 && at + END_BYTES <= tail.length; at = tail.indexOf(END, at + 1))
    places.push(at);
  return places.reverse();
}

/** Nothing, for a file that has no such records. */
export function readZipEnd(fd: number): ZipEnd | undefined {
  const { size } = fstatSync(fd);
  const from = Math.max(0, size - (END64_BYTES + LOCATOR64_BYTES + END_BYTES + LONGEST_COMMENT));
  const tail = readAt(fd, from, size - from);
  const candidates = candidatesIn(tail);
  // The comment's length is at 20.
  const closing = candidates.filter((at) => at + END_BYTES + tail.readUInt16LE(at + 20) === tail.length);
  const at = closing[0] ?? candidates[0];
  if (at === undefined) return undefined;

  // Two disk numbers at 4, the count at 10, and the directory's length and offset at 12 and 16.
  const short = {
    disks: tail.readUInt32LE(at + 4),
    entries: tail.readUInt16LE(at + 10),
    length: tail.readUInt32LE(at + 12),
    offset: tail.readUInt32LE(at + 16),
  };
  // ZIP64 has them at 16, 32, 40 and 48. They count only where a short field is full.
  const at64 = at - LOCATOR64_BYTES - END64_BYTES;
  const zip64 = at64 >= 0 && tail.readUInt32LE(at - LOCATOR64_BYTES) === LOCATOR64 && tail.readUInt32LE(at64) === END64;
  const field = (value: number, full: number, offset64: number): number =>
    zip64 && value === full ? Number(tail.readBigUInt64LE(at64 + offset64)) : value;
  const end = from + (zip64 ? at64 : at);
  const start = end - field(short.length, 0xffffffff, 40);
  if (start < 0) return undefined;
  const regular =
    closing.length === 1 && field(short.disks, 0xffffffff, 16) === 0 && field(short.offset, 0xffffffff, 48) === start;
  return { entries: field(short.entries, 0xffff, 32), wraps: !zip64, start, end, regular };
}
