import { readAt } from "@/lib/sources/file-chunks";
import type { StoredFile } from "./output";

export const BLOCK_BYTES = 8 * 1024 * 1024;

/** Where a `HoldingOutput` has its bytes, in a form that another thread can be given. */
export interface HeldBytes {
  /** The first blocks. */
  blocks: Uint8Array[];
  /** The file that has those after them. */
  fd: number;
  /** The block that is being filled, and where it starts. */
  last: Uint8Array;
  start: number;
}

/** Bytes that are all in a file. */
export function heldInFile(fd: number): HeldBytes {
  return { blocks: [], fd, last: new Uint8Array(), start: Number.POSITIVE_INFINITY };
}

/** The bytes last until `spare` is used again. */
export function readHeld(
  { blocks, fd, last, start }: HeldBytes,
  { offset = 0, bytes }: StoredFile,
  spare?: Buffer,
): Uint8Array {
  const inFile = offset - blocks.length * BLOCK_BYTES;
  if (inFile >= 0 && offset + bytes <= start) return readAt(fd, inFile, bytes, spare);
  const pieces: Uint8Array[] = [];
  for (let at = offset; at < offset + bytes; ) {
    const within = at % BLOCK_BYTES;
    const length = Math.min(offset + bytes - at, BLOCK_BYTES - within);
    const block = at >= start ? last : blocks[Math.floor(at / BLOCK_BYTES)];
    pieces.push(
      block ? Buffer.from(block.buffer, within, length) : readAt(fd, at - blocks.length * BLOCK_BYTES, length),
    );
    at += length;
  }
  return pieces.length === 1 ? (pieces[0] as Uint8Array) : Buffer.concat(pieces);
}
