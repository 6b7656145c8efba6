/** The records of a ZIP file whose entries are stored uncompressed. Offsets follow PKWARE's APPNOTE, section 4.3. */

const MAX_32 = 0xffffffff;
const MAX_16 = 0xffff;
const UTF8_NAMES = 0x0800;
const ZIP64_FIELD = 0x0001;
/** An extra field that readers skip. It holds the room that a ZIP64 field takes if the entry turns out large. */
const PADDING_FIELD = 0xd935;
/** 1980-01-01, the earliest date of the format: the same delivery always gives the same bytes. */
const FIXED_DATE = 0x0021;

export interface ZipEntry {
  name: Buffer;
  size: number;
  crc: number;
  headerOffset: number;
}

/** From the pool, which `Buffer.alloc` never uses. */
const zeros = (length: number): Buffer => Buffer.allocUnsafe(length).fill(0);

/** The 26 bytes that the local and the central header share. */
function writeSharedFields(header: Buffer, at: number, entry: ZipEntry, zip64: boolean, extraLength: number): void {
  header.writeUInt16LE(zip64 ? 45 : 20, at);
  header.writeUInt16LE(UTF8_NAMES, at + 2);
  header.writeUInt16LE(FIXED_DATE, at + 8);
  header.writeUInt32LE(entry.crc, at + 10);
  header.writeUInt32LE(zip64 ? MAX_32 : entry.size, at + 14);
  header.writeUInt32LE(zip64 ? MAX_32 : entry.size, at + 18);
  header.writeUInt16LE(entry.name.length, at + 22);
  header.writeUInt16LE(extraLength, at + 24);
}

function writeExtraField(header: Buffer, at: number, id: number, values: number[]): void {
  header.writeUInt16LE(id, at);
  header.writeUInt16LE(values.length * 8, at + 2);
  for (const [index, value] of values.entries())
    if (value > 0) header.writeBigUInt64LE(BigInt(value), at + 4 + index * 8);
}

export function localHeader(entry: ZipEntry): Buffer {
  const zip64 = entry.size >= MAX_32;
  const header = zeros(30 + entry.name.length + 20);
  header.writeUInt32LE(0x04034b50, 0);
  writeSharedFields(header, 4, entry, zip64, 20);
  entry.name.copy(header, 30);
  const sizes = zip64 ? [entry.size, entry.size] : [0, 0];
  writeExtraField(header, 30 + entry.name.length, zip64 ? ZIP64_FIELD : PADDING_FIELD, sizes);
  return header;
}

export function centralHeader(entry: ZipEntry): Buffer {
  const zip64 = entry.size >= MAX_32 || entry.headerOffset >= MAX_32;
  const extraLength = zip64 ? 28 : 0;
  const header = zeros(46 + entry.name.length + extraLength);
  header.writeUInt32LE(0x02014b50, 0);
  // Made on Unix, as a plain file: Info-ZIP reads the names of DOS entries in an OEM code page.
  header.writeUInt16LE(0x0300 | 45, 4);
  writeSharedFields(header, 6, entry, zip64, extraLength);
  header.writeUInt32LE(0o100644 * 0x10000, 38);
  header.writeUInt32LE(zip64 ? MAX_32 : entry.headerOffset, 42);
  entry.name.copy(header, 46);
  if (zip64) writeExtraField(header, 46 + entry.name.length, ZIP64_FIELD, [entry.size, entry.size, entry.headerOffset]);
  return header;
}

export function endRecords(count: number, directoryOffset: number, directorySize: number): Buffer {
  const end = Buffer.alloc(22);
  end.writeUInt32LE(0x06054b50, 0);
  end.writeUInt16LE(Math.min(count, MAX_16), 8);
  end.writeUInt16LE(Math.min(count, MAX_16), 10);
  end.writeUInt32LE(Math.min(directorySize, MAX_32), 12);
  end.writeUInt32LE(Math.min(directoryOffset, MAX_32), 16);
  if (count < MAX_16 && directoryOffset < MAX_32 && directorySize < MAX_32) return end;

  // The ZIP64 end record (56 bytes), then its locator (20 bytes).
  const zip64 = Buffer.alloc(76);
  zip64.writeUInt32LE(0x06064b50, 0);
  zip64.writeBigUInt64LE(44n, 4);
  zip64.writeUInt16LE(45, 12);
  zip64.writeUInt16LE(45, 14);
  for (const [index, value] of [count, count, directorySize, directoryOffset].entries())
    zip64.writeBigUInt64LE(BigInt(value), 24 + index * 8);
  zip64.writeUInt32LE(0x07064b50, 56);
  zip64.writeBigUInt64LE(BigInt(directoryOffset + directorySize), 64);
  zip64.writeUInt32LE(1, 72);
  return Buffer.concat([zip64, end]);
}
