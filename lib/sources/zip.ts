import { pipeline, Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { crc32, createInflateRaw, inflateRawSync } from "node:zlib";
import { causeOf, PdsError } from "@/lib/errors";
import { Meter } from "@/lib/limits";
import { damagedArchive, entryPath, type Source } from "./entry";
import { CHUNK_BYTES, copies, rangeChunks } from "./file-chunks";
import { ReadAhead } from "./read-ahead";
import { zipDirectory } from "./zip-directory";
import { DEFLATE, STORED, type ZipHeader } from "./zip-header";

const DEFLATE64 = 9;
const LOCAL_HEADER = 0x04034b50;
/** A stream costs more than inflating a small entry does, so entries up to this size take one call. */
const SMALL_ENTRY = 4 * CHUNK_BYTES;

/** zlib has no Deflate64, which Windows Explorer writes for large inputs. */
async function* inflate64(getData: NonNullable<ZipHeader["getData"]>): AsyncGenerator<Uint8Array> {
  let fail: (error: unknown) => void = () => {};
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start: (controller) => {
      fail = (error) => controller.error(error);
    },
  });
  getData(writable).catch(fail);
  yield* readable as unknown as AsyncIterable<Uint8Array>;
}

function unpacked(file: ReadAhead, entry: ZipHeader): AsyncIterable<Uint8Array> | Uint8Array[] {
  const { fd } = file;
  const { compressionMethod, compressedSize, uncompressedSize, offset } = entry;
  if (compressionMethod === DEFLATE64 && entry.getData) return inflate64(entry.getData);
  // The local header has 30 bytes, then the name and the extra field, whose lengths are at 26 and 28.
  const header = file.at(offset, 30);
  if (header.length < 30 || header.readUInt32LE(0) !== LOCAL_HEADER) throw new Error("its header is missing");
  const start = offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
  if (compressionMethod === STORED || compressedSize === 0) return rangeChunks(fd, start, compressedSize);
  if (Math.max(compressedSize, uncompressedSize) <= SMALL_ENTRY) {
    const cap = Math.max(64, uncompressedSize + 1);
    return [inflateRawSync(file.at(start, compressedSize), { maxOutputLength: cap, chunkSize: cap })];
  }
  const packed = Readable.from(copies(rangeChunks(fd, start, compressedSize)), { highWaterMark: 2 });
  return pipeline(packed, createInflateRaw({ chunkSize: CHUNK_BYTES }), () => {});
}

async function* checkedChunks(file: ReadAhead, entry: ZipHeader, label: string): AsyncGenerator<Uint8Array> {
  let size = 0;
  let checksum = 0;
  try {
    for await (const chunk of unpacked(file, entry)) {
      size += chunk.length;
      if (size > entry.uncompressedSize) throw new Error("it is longer than the archive says");
      if (chunk.length > 0) checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (size < entry.uncompressedSize) throw new Error("it is shorter than the archive says");
    if (checksum !== (entry.signature ?? 0) >>> 0) throw new Error("its checksum is wrong");
  } catch (error) {
    throw damagedArchive(label, `"${entry.filename}" cannot be unpacked (${causeOf(error)})`, error);
  }
}

function refuseUnreadable(entry: ZipHeader, label: string): void {
  if (entry.encrypted) {
    throw new PdsError(
      "ENCRYPTED_ARCHIVE",
      `${label}: "${entry.filename}" is encrypted with a password, so nothing was extracted. Unpack the archive with its password and deliver the folder, or zip it again without one.`,
    );
  }
  if (![STORED, DEFLATE, DEFLATE64].includes(entry.compressionMethod)) {
    throw new PdsError(
      "UNSUPPORTED_ARCHIVE",
      `${label}: "${entry.filename}" is packed with compression method ${entry.compressionMethod}, which is not supported, so nothing was extracted. Zip it again with the usual Deflate method.`,
    );
  }
}

export async function* zipEntries(fd: number, label: string): Source {
  try {
    const entries = await zipDirectory(fd, label);
    const file = new ReadAhead(fd);
    let taken = 0;
    const count = new Meter("PDS_MAX_ENTRIES");
    for await (const entry of entries) {
      count.add(1, label);
      // zlib keeps each entry's buffers until the event loop turns.
      if (++taken % 32 === 0) await setImmediate();
      const name = entryPath(label, entry.filename);
      if (entry.directory || name === "" || (entry.filename.endsWith("\\") && entry.uncompressedSize === 0)) continue;
      refuseUnreadable(entry, label);
      const isLink = ((entry.externalFileAttributes >>> 16) & 0o170000) === 0o120000;
      const kind = isLink ? "link" : "file";
      yield { path: name, kind, size: entry.uncompressedSize, chunks: () => checkedChunks(file, entry, label) };
    }
  } catch (error) {
    throw damagedArchive(label, `its list of files cannot be read (${causeOf(error)})`, error);
  }
}
