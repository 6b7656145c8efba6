import { closeSync, constants, fstatSync, openSync, type PathLike, read, readSync, writeSync } from "node:fs";
import { promisify } from "node:util";
import { PdsError } from "@/lib/errors";
import { unreadable } from "./entry";

export const CHUNK_BYTES = 1024 * 1024;

const SEQUENTIAL_BYTES = 256 * 1024;

const readAsync = promisify(read);

/** Up to `length` bytes from `position`; fewer only at the end of the file. They go into `spare` if they fit. */
export function readAt(fd: number, position: number, length: number, spare?: Buffer): Buffer {
  const buffer = spare && spare.length >= length ? spare : Buffer.allocUnsafe(length);
  let filled = 0;
  while (filled < length) {
    const count = readSync(fd, buffer, filled, length - filled, position + filled);
    if (count === 0) break;
    filled += count;
  }
  return buffer.subarray(0, filled);
}

/** A range of a file, in two alternating buffers: one is filled while the other is used. */
export async function* rangeChunks(fd: number, start: number, length: number): AsyncGenerator<Uint8Array> {
  if (length <= CHUNK_BYTES) {
    yield readAt(fd, start, length);
    return;
  }
  const end = start + length;
  const fill = (buffer: Buffer, position: number): Promise<{ bytesRead: number; buffer: Buffer }> => {
    const reading = readAsync(fd, buffer, 0, Math.min(CHUNK_BYTES, end - position), position);
    // A failure is taken up where the read is awaited, which may be after the consumer has paused.
    reading.catch(() => {});
    return reading;
  };
  let spare: Buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  let next = fill(Buffer.allocUnsafe(CHUNK_BYTES), start);
  try {
    for (let position = start; position < end; ) {
      const { bytesRead, buffer } = await next;
      if (bytesRead === 0) return;
      position += bytesRead;
      next = fill(spare, position);
      spare = buffer;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    // The descriptor must not be closed under a read.
    await Promise.allSettled([next]);
  }
}

/** The bytes of a file, which must not change meanwhile. `name` is how messages call it. */
export async function* fileChunks(path: PathLike, name: string): AsyncGenerator<Uint8Array> {
  let fd: number | undefined;
  try {
    fd = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW);
    const before = fstatSync(fd);
    // The system reads ahead by itself, and bytes that this thread has read are still in its cache.
    const spare = Buffer.allocUnsafe(Math.min(before.size, SEQUENTIAL_BYTES));
    for (let at = 0; at < before.size; at += spare.length) {
      const chunk = readAt(fd, at, Math.min(spare.length, before.size - at), spare);
      yield chunk;
      if (chunk.length < spare.length) break;
    }
    const after = fstatSync(fd);
    if (after.size !== before.size || after.mtimeMs !== before.mtimeMs)
      throw new PdsError("UNREADABLE_SOURCE", `${name} changed while it was read. Try again once it is fully copied.`);
  } catch (error) {
    throw unreadable(name, error);
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

/** For a reader that keeps a chunk after it has asked for the next. */
export async function* copies(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}

export function writeAll(fd: number, bytes: Uint8Array, position: number): void {
  for (let done = 0; done < bytes.length; ) done += writeSync(fd, bytes, done, bytes.length - done, position + done);
}
