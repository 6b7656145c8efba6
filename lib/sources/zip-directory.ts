import { setImmediate } from "node:timers/promises";
import { limitOf, overLimit } from "@/lib/limits";
import { ReadAhead } from "./read-ahead";
import { readZipEnd, type ZipEnd } from "./zip-end";
import { CENTRAL_HEADER, CENTRAL_HEADER_BYTES, headerLength, plainHeader, type ZipHeader } from "./zip-header";

const HEADERS_A_TURN = 10_000;

/** Each header's bytes, which last until the next. It stops at whatever is no header. */
function* headersIn(fd: number, { start, end }: ZipEnd): Generator<Buffer> {
  const file = new ReadAhead(fd);
  for (let at = start; at + CENTRAL_HEADER_BYTES <= end; ) {
    const fixed = file.at(at, CENTRAL_HEADER_BYTES);
    if (fixed.length < CENTRAL_HEADER_BYTES || fixed.readUInt32LE(0) !== CENTRAL_HEADER) return;
    const length = headerLength(fixed);
    if (at + length > end) return;
    yield file.at(at, length);
    at += length;
  }
}

/** Refuses too many entries before any is unpacked, and says whether `plainHeader` can read them all. */
async function survey(fd: number, end: ZipEnd, label: string): Promise<boolean> {
  const most = limitOf("PDS_MAX_ENTRIES");
  const length = end.end - end.start;
  // A count for which the directory has no room is damage, and is reported as that.
  if (end.entries > most && end.entries * CENTRAL_HEADER_BYTES <= length) throw overLimit("PDS_MAX_ENTRIES", label);
  let [count, bytes, plain] = [0, 0, end.regular];
  for (const header of headersIn(fd, end)) {
    if (++count > most) throw overLimit("PDS_MAX_ENTRIES", label);
    bytes += header.length;
    plain &&= plainHeader(header) !== undefined;
    if (count % HEADERS_A_TURN === 0) await setImmediate();
  }
  return plain && bytes === length && end.entries === (end.wraps ? count % 0x10000 : count);
}

function* plainHeaders(fd: number, end: ZipEnd): Generator<ZipHeader> {
  for (const bytes of headersIn(fd, end)) {
    const header = plainHeader(bytes);
    if (!header) throw new Error("it changed while it was read");
    yield header;
  }
}

/** A ZIP's directory. An ordinary one is read where it lies, a piece at a time; any other is left to zip.js. */
export async function zipDirectory(fd: number, label: string): Promise<Iterable<ZipHeader> | AsyncIterable<ZipHeader>> {
  const end = readZipEnd(fd);
  if (end && (await survey(fd, end, label))) return plainHeaders(fd, end);
  return (await import("./zip-library")).libraryHeaders(fd);
}
