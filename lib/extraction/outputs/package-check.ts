import { crc32 } from "node:zlib";
import { centralHeader, endRecords, localHeader, type ZipEntry } from "./zip-headers";

const LOCAL = 0x04034b50;
const FIXED_PART = 30;
const EXTRA_FIELD = 20;

/** Asks for so many bytes at once, or for as many to be added to a CRC-32, and is given the bytes or the sum. */
type Reading<Result> = Generator<{ length: number; crc?: number }, Result, Buffer & number>;

/** A package is what its entries' names and bytes make it, so each other byte of it can be worked out and compared. */
function* isAsWritten(size: number): Reading<boolean> {
  const directory = { crc: 0, size: 0, count: 0 };
  let at = 0;
  let start: Buffer = yield { length: 4 };
  for (; start.readUInt32LE() === LOCAL; start = yield { length: 4 }) {
    const fixed = Buffer.concat([start, yield { length: FIXED_PART - 4 }]);
    const rest: Buffer = yield { length: fixed.readUInt16LE(26) + EXTRA_FIELD };
    const large = fixed.readUInt32LE(22) === 0xffffffff;
    const length = large ? Number(rest.readBigUInt64LE(rest.length - 8)) : fixed.readUInt32LE(22);
    if (length > size) return false;
    const name = rest.subarray(0, -EXTRA_FIELD);
    const entry: ZipEntry = { name, size: length, crc: yield { length, crc: 0 }, headerOffset: at };
    if (!localHeader(entry).equals(Buffer.concat([fixed, rest]))) return false;
    const central = centralHeader(entry);
    directory.crc = crc32(central, directory.crc);
    directory.size += central.length;
    directory.count++;
    at += FIXED_PART + rest.length + length;
  }
  const ending = endRecords(directory.count, at, directory.size);
  if (at + directory.size + ending.length !== size) return false;
  return (yield { length: size - at - 4, crc: crc32(start) }) === crc32(ending, directory.crc);
}

/** Checks a package's bytes as they pass, against nothing but themselves and its size. */
export class PackageCheck {
  private readonly reading: Reading<boolean>;
  private step: ReturnType<Reading<boolean>["next"]>;
  private pieces: Uint8Array[] = [];

  constructor(size: number) {
    this.reading = isAsWritten(size);
    this.step = this.reading.next();
  }

  /** Not known until a fault or the last byte has passed. */
  get intact(): boolean | undefined {
    return this.step.done ? this.step.value : undefined;
  }

  push(chunk: Uint8Array): void {
    for (let at = 0; !this.step.done; ) {
      const wanted = this.step.value;
      const piece = chunk.subarray(at, at + wanted.length);
      at += piece.length;
      wanted.length -= piece.length;
      if (wanted.crc === undefined) this.pieces.push(wanted.length > 0 ? Buffer.from(piece) : piece);
      else if (piece.length > 0) wanted.crc = crc32(piece, wanted.crc);
      if (wanted.length > 0) return;
      this.step = this.reading.next((wanted.crc ?? Buffer.concat(this.pieces.splice(0))) as Buffer & number);
    }
  }
}
