import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { causeOf } from "@/lib/errors";
import { Meter } from "@/lib/limits";
import { fileNameOf } from "@/lib/words";
import type { ArchiveKind } from "./archive-kind";
import { archiveKind } from "./archive-kind";
import type { Source } from "./entry";
import { damagedArchive } from "./entry";
import { CHUNK_BYTES, copies } from "./file-chunks";
import { peek } from "./peek";

async function* gunzipped(packed: AsyncIterable<Uint8Array>, label: string): AsyncGenerator<Uint8Array> {
  try {
    // Counted here too, since the entries that a tar's reader passes over must still be unpacked.
    const unpacked = new Meter("PDS_MAX_UNPACKED_BYTES");
    for await (const chunk of pipeline(
      Readable.from(copies(packed), { highWaterMark: 2 }),
      createGunzip({ chunkSize: CHUNK_BYTES }),
      () => {},
    )) {
      unpacked.add(chunk.length, label);
      yield chunk;
    }
  } catch (error) {
    throw damagedArchive(label, causeOf(error), error);
  }
}

const OPENED_KINDS = ["zip", "tar", "gzip"] as const;

export type OpenedKind = (typeof OPENED_KINDS)[number];

export const isOpened = (kind: ArchiveKind | undefined): kind is OpenedKind =>
  OPENED_KINDS.includes(kind as OpenedKind);

/** An archive on disk. A ZIP is read here and there, the others from start to end. */
export interface ArchiveFile {
  fd: number;
  chunks(): AsyncIterable<Uint8Array>;
}

/** `label` ends in the archive's file name. The readers are loaded only when needed, which keeps a small extraction quick. */
export async function* archiveEntries(kind: OpenedKind, file: ArchiveFile, label: string): Source {
  if (kind === "zip") return yield* (await import("./zip")).zipEntries(file.fd, label);
  if (kind === "tar") return yield* (await import("./tar")).tarEntries(file.chunks(), label);
  const { head, chunks, close } = await peek(gunzipped(file.chunks(), label), 512);
  try {
    if (archiveKind(head) === "tar" || /\.(tgz|tar\.gz)$/i.test(label))
      yield* (await import("./tar")).tarEntries(chunks, label);
    else
      yield { path: fileNameOf(label).replace(/(.)\.gz$/i, "$1"), kind: "file", size: undefined, chunks: () => chunks };
  } finally {
    await close();
  }
}
