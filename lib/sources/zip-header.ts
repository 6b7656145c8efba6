import { isUtf8 } from "node:buffer";
import type { FileEntry } from "@zip.js/zip.js";

export const STORED = 0;
export const DEFLATE = 8;

export const CENTRAL_HEADER = 0x02014b50;
export const CENTRAL_HEADER_BYTES = 46;

const ZIP64_FIELD = 0x0001;
const UNICODE_PATH_FIELD = 0x7075;
const FULL = 0xffffffff;
/** Bits 0 and 6 of the flags. */
const ENCRYPTED = 0x41;

/** What the directory says of an entry. `getData` is there where zip.js has read it. */
export type ZipHeader = { directory: boolean } & Pick<
  FileEntry,
  | "filename"
  | "encrypted"
  | "compressionMethod"
  | "compressedSize"
  | "uncompressedSize"
  | "signature"
  | "offset"
  | "externalFileAttributes"
> &
  Partial<Pick<FileEntry, "getData">>;

/** From its fixed part, which has the lengths of the name, the extra fields and the comment at 28, 30 and 32. */
export function headerLength(fixed: Buffer): number {
  return CENTRAL_HEADER_BYTES + fixed.readUInt16LE(28) + fixed.readUInt16LE(30) + fixed.readUInt16LE(32);
}

/** The size, the packed size and the offset. ZIP64 holds, in this order, those whose own field is full. */
function numbersOf(header: Buffer, extra: number): number[] | undefined {
  const numbers = [header.readUInt32LE(24), header.readUInt32LE(20), header.readUInt32LE(42)];
  const end = extra + header.readUInt16LE(30);
  for (let at = extra; at + 4 <= end; ) {
    const [type, next] = [header.readUInt16LE(at), at + 4 + header.readUInt16LE(at + 2)];
    if (type === UNICODE_PATH_FIELD || next > end) return undefined;
    for (let index = 0, value = at + 4; type === ZIP64_FIELD && index < 3 && value + 8 <= next; index++) {
      if (numbers[index] !== FULL) continue;
      numbers[index] = Number(header.readBigUInt64LE(value));
      value += 8;
    }
    at = next;
  }
  return numbers.includes(FULL) ? undefined : numbers;
}

/** Nothing, unless the entry is stored or deflated, not encrypted, and has one name, in UTF-8. */
export function plainHeader(header: Buffer): ZipHeader | undefined {
  const compressionMethod = header.readUInt16LE(10);
  const extra = CENTRAL_HEADER_BYTES + header.readUInt16LE(28);
  const [uncompressedSize, compressedSize = 0, offset = 0] = numbersOf(header, extra) ?? [];
  const filename = header.toString("utf8", CENTRAL_HEADER_BYTES, extra);
  if (
    uncompressedSize === undefined ||
    (compressionMethod !== STORED && compressionMethod !== DEFLATE) ||
    header.readUInt16LE(8) & ENCRYPTED ||
    (filename.includes("\ufffd") && !isUtf8(header.subarray(CENTRAL_HEADER_BYTES, extra)))
  )
    return undefined;
  // A Unix mode is in the upper half. MS-DOS, which is system 0 at byte 5, marks a folder with bit 4.
  const externalFileAttributes = header.readUInt32LE(38);
  const directory =
    filename.endsWith("/") ||
    ((externalFileAttributes >>> 16) & 0o170000) === 0o040000 ||
    (header[5] === 0 && (externalFileAttributes & 0x10) !== 0);
  return {
    filename,
    directory,
    encrypted: false,
    compressionMethod,
    compressedSize,
    uncompressedSize,
    signature: header.readUInt32LE(16),
    offset,
    externalFileAttributes,
  };
}
