import { createHash, hash } from "node:crypto";
import { dropNumbers } from "@/lib/inventory/cards-kernel";
import { withoutSequenceNumbers } from "@/lib/inventory/sequence-numbers";
import { CHUNK_BYTES, readAt } from "@/lib/sources/file-chunks";

/** Where a file lies in a package, and whether it is a member's text. */
export type PackageRange = [offset: number, bytes: number, text: boolean];

/** The second is the hash without sequence numbers, by which a comparison knows a member that was only renumbered. Null if they are the same. */
export type Hashes = [sha256: string, cardHash: string | null];

let spare: Buffer | undefined;

function readWhole(fd: number, offset: number, bytes: number): Buffer {
  spare ??= Buffer.allocUnsafe(CHUNK_BYTES);
  const read = readAt(fd, offset, bytes, spare);
  if (read.length < bytes) throw new Error("it is shorter than what was written to it");
  return read;
}

export function sha256At(fd: number, offset: number, bytes: number): string {
  const whole = createHash("sha256");
  for (let at = 0; at < bytes; at += CHUNK_BYTES)
    whole.update(readWhole(fd, offset + at, Math.min(CHUNK_BYTES, bytes - at)));
  return whole.digest("hex");
}

export function hashesAt(fd: number, [offset, bytes, isText]: PackageRange): Hashes {
  if (!isText) return [sha256At(fd, offset, bytes), null];
  const text = readWhole(fd, offset, bytes);
  const sha256 = hash("sha256", text);
  const cards = dropNumbers(text) ?? withoutSequenceNumbers(text);
  const cardHash = cards === text ? sha256 : hash("sha256", cards);
  return [sha256, cardHash === sha256 ? null : cardHash];
}
