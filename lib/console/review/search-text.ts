import { closeSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import * as z from "zod";
import { markedEncoding } from "@/lib/byte-order-mark";
import { getExtractedVersion } from "@/lib/console/versions/get-version";
import type { VersionKey } from "@/lib/console/versions/version";
import { needsDecoding, sourceText } from "@/lib/dump/source-text";
import { PdsError } from "@/lib/errors";
import { SCANNED_BYTES } from "@/lib/extraction/scan-file";
import { rangeChunks, readAt } from "@/lib/sources/file-chunks";
import type { PackagedFile } from "@/lib/store/packaged-files";
import { isIntact, packagedFiles } from "@/lib/store/packaged-files";
import { damaged, openPackage } from "@/lib/store/packages";

export const searchSchema = z.object({
  q: z.string().min(1, "Enter the text to look for").max(200, "Use at most 200 characters"),
});

export interface Match {
  path: string;
  line: number;
  /** The line, or the part of a long one around the match, cut at the match. */
  text: [before: string, match: string, after: string];
}

export interface SearchResult {
  matches: Match[];
  /** The search stopped at its cap. */
  capped: boolean;
}

const MOST_MATCHES = 500;
const CONTEXT = 120;
const PAUSE_EVERY_MS = 10;
/** Of an endless line, only so much is carried from chunk to chunk. */
const LONGEST_CARRY = 64 * 1024;

/** A file's text, in pieces that end with a line. */
async function* pieces(fd: number, { offset, bytes }: PackagedFile): AsyncGenerator<string> {
  if (bytes <= SCANNED_BYTES && needsDecoding(readAt(fd, offset, Math.min(bytes, 2048))))
    return yield sourceText(readAt(fd, offset, bytes));
  let decoder: TextDecoder | undefined;
  let rest = "";
  let left = bytes;
  for await (const chunk of rangeChunks(fd, offset, bytes)) {
    decoder ??= new TextDecoder(markedEncoding(chunk));
    left -= chunk.length;
    const text = rest + decoder.decode(chunk, { stream: left > 0 });
    const end = left === 0 ? text.length : Math.max(text.lastIndexOf("\n") + 1, text.length - LONGEST_CARRY);
    rest = text.slice(end);
    yield text.slice(0, end);
  }
}

/** The first match of each line of a file. */
async function* matchesIn(
  fd: number,
  file: PackagedFile,
  pattern: RegExp,
  pause: () => Promise<void>,
): AsyncGenerator<Match> {
  let line = 1;
  let earlier = "";
  for await (const text of pieces(fd, file)) {
    await pause();
    if (earlier !== "") line += earlier.split("\n").length - 1;
    let start = 0;
    for (const { 1: match = "", 2: after = "", index } of text.matchAll(pattern)) {
      const before = text.slice(start, index).split("\n");
      line += before.length - 1;
      start = index;
      yield {
        path: file.path,
        line,
        text: [before.at(-1)?.slice(-CONTEXT) ?? "", match, after.slice(0, CONTEXT).trimEnd()],
      };
    }
    earlier = text.slice(start);
  }
}

/** The lines of a version's members that hold a text, ignoring case. It yields to other requests as it goes. */
export async function searchText({
  q,
  signal,
  ...key
}: VersionKey & { q: string; signal?: AbortSignal }): Promise<SearchResult> {
  const { extractionId } = (await getExtractedVersion(key)).content;
  const pattern = new RegExp(`(${q.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")})(.*)`, "gi");
  let nextPause = 0;
  async function pause(): Promise<void> {
    if (performance.now() < nextPause) return;
    await setImmediate();
    if (signal?.aborted) throw new PdsError("CANCELLED", "The search was cancelled.");
    nextPause = performance.now() + PAUSE_EVERY_MS;
  }
  const matches: Match[] = [];
  const fd = await openPackage(extractionId);
  try {
    for await (const file of packagedFiles(extractionId)) {
      if (!file.member) break;
      // Damage could hide a match.
      if (!(await isIntact(fd, file))) throw damaged(extractionId, file.path);
      for await (const match of matchesIn(fd, file, pattern, pause)) {
        if (matches.length === MOST_MATCHES) return { matches, capped: true };
        matches.push(match);
      }
    }
    return { matches, capped: false };
  } finally {
    closeSync(fd);
  }
}
