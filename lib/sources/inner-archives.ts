import { isTape, TAPE_SIGN_BYTES } from "@/lib/dump/containers/tape/blocks";
import type { ErrorCode } from "@/lib/errors";
import { PdsError } from "@/lib/errors";
import { remark } from "@/lib/findings";
import { limitOf, Meter, overLimit } from "@/lib/limits";
import { fileNameOf } from "@/lib/words";
import { archiveKind, hasArchiveName } from "./archive-kind";
import type { Entry, Source } from "./entry";
import type { OpenedKind } from "./open-archive";
import { archiveEntries, isOpened } from "./open-archive";
import { peek } from "./peek";
import { Spool } from "./spool";
import { listTape, tapeEntries } from "./tape";

export interface InnerOptions {
  /** Whether the archive at a path is to be opened. */
  opens(path: string): boolean;
  /** The same for a tape image, which may have any name. */
  opensTape?(path: string): boolean;
  /** Awaited for each chunk that is read on the way to the files. */
  onRead?(path: string): void | Promise<void>;
}

/** Applications and documents are ZIPs too, under a hundred extensions. So it takes an archive's, or one that says nothing. */
const mayBeArchive = (path: string): boolean => hasArchiveName(path) || /^[^.]*$|\.(bin|dat)$/i.test(fileNameOf(path));

const FAULTS: ErrorCode[] = ["DAMAGED_ARCHIVE", "ENCRYPTED_ARCHIVE", "UNSUPPORTED_ARCHIVE", "UNSAFE_ARCHIVE"];

/**
 * A source in which each inner archive or tape is followed by its files, under the archive's path. An archive is read through
 * before the first of them is given out, so one that is damaged stays a file, with its `fault`, and the rest goes on.
 */
export function withInnerArchives(source: Source, { opens, opensTape = opens, onRead }: InnerOptions): Source {
  const deepest = limitOf("PDS_MAX_ARCHIVE_DEPTH");
  const [spooled, unpacked] = [new Meter("PDS_MAX_UNPACKED_BYTES"), new Meter("PDS_MAX_UNPACKED_BYTES")];
  const entries = new Meter("PDS_MAX_ENTRIES");

  async function faultOf(archive: Source, path: string): Promise<Entry["fault"]> {
    try {
      for await (const entry of archive) {
        entries.add(1, path);
        for await (const chunk of entry.kind === "file" ? entry.chunks() : []) {
          unpacked.add(chunk.length, path);
          await onRead?.(path);
        }
      }
      return undefined;
    } catch (error) {
      if (error instanceof PdsError && FAULTS.includes(error.code))
        return remark(
          "UNREADABLE_ARCHIVE",
          `${error.message.replace("othing was extracted", "othing in it was extracted")} It was carried over unopened.`,
        );
      throw error;
    }
  }

  /** The data sets before a tape's damage are whole, and are given out. */
  async function lookInto(
    kind: OpenedKind | "tape",
    spool: Spool,
    path: string,
  ): Promise<{ fault: Entry["fault"]; files?: Source }> {
    if (kind !== "tape") {
      const fault = await faultOf(archiveEntries(kind, spool, path), path);
      return { fault, files: fault ? undefined : archiveEntries(kind, spool, path) };
    }
    const list = await listTape(spool, (bytes, dataSets) => {
      unpacked.add(bytes, path);
      entries.add(dataSets, path);
      return onRead?.(path);
    });
    return { fault: list.fault, files: list.fault && !list.dataSets[0] ? undefined : tapeEntries(spool, list, path) };
  }

  async function* opened(kind: OpenedKind | "tape", entry: Entry, depth: number): Source {
    const { path } = entry;
    if (depth > deepest) throw overLimit("PDS_MAX_ARCHIVE_DEPTH", path);
    const spool = new Spool(path);
    try {
      for await (const chunk of entry.chunks()) {
        spooled.add(chunk.length, path);
        spool.write(chunk);
        await onRead?.(path);
      }
      const { fault, files } = await lookInto(kind, spool, path);
      yield { path, kind: files ? "archive" : "file", size: spool.size, chunks: () => spool.chunks(), fault };
      if (files) yield* walk(files, `${path}/`, depth + 1);
    } finally {
      spool.close();
    }
  }

  async function* walk(outer: Source, prefix: string, depth: number): Source {
    for await (const inner of outer) {
      const entry = { ...inner, path: prefix + inner.path };
      const sound = entry.kind === "file" && !entry.fault;
      const asArchive = sound && (mayBeArchive(entry.path) || entry.dataSet !== undefined) && opens(entry.path);
      const asTape = sound && opensTape(entry.path);
      if (!asArchive && !asTape) {
        yield entry;
        continue;
      }
      const { head, chunks, close } = await peek(entry.chunks(), TAPE_SIGN_BYTES, entry.size);
      const kind = asArchive ? archiveKind(head) : undefined;
      entry.chunks = () => chunks;
      try {
        if (isOpened(kind)) yield* opened(kind, entry, depth);
        else if (asTape && isTape(head)) yield* opened("tape", entry, depth);
        else yield entry;
      } finally {
        await close();
      }
    }
  }

  return walk(source, "", 1);
}
