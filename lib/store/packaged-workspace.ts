import { closeSync } from "node:fs";
import { Readable } from "node:stream";
import { crc32 } from "node:zlib";
import { centralHeader, endRecords, localHeader } from "@/lib/extraction/outputs/zip-headers";
import { type AddedFile, workspaceFor } from "@/lib/extraction/workspace/workspace";
import { rangeChunks } from "@/lib/sources/file-chunks";
import { readZipEnd } from "@/lib/sources/zip-end";
import { isIntact, type PackagedFile, packagedFiles } from "./packaged-files";
import { damaged, openPackage, wholePackage } from "./packages";

/** A version's findings are stored, so those on its workspace travel with the workspace. */
const FINDINGS_FILE = "pds-workspace-findings.txt";

export type Addition = AddedFile<PackagedFile>;

export async function packagedWorkspace(
  extractionId: number,
  options: { name: string; searchOrder: string[] },
): Promise<Addition[]> {
  let hasFindingsFile = false;
  async function* files(): AsyncGenerator<PackagedFile & { place: number }> {
    for await (const file of packagedFiles(extractionId)) {
      hasFindingsFile ||= file.path.toLowerCase().split("/")[0] === FINDINGS_FILE;
      yield { ...file, place: file.offset };
    }
  }
  const { added, findings } = await workspaceFor(files(), options);
  const text = findings.map(({ path, message }) => `${path}: ${message}\n`).join("");
  return text
    ? [...added, { path: hasFindingsFile ? `${extractionId}-${FINDINGS_FILE}` : FINDINGS_FILE, text }]
    : added;
}

/** A package as a ZIP with more files. They go between its own files and its directory, which stay as they are. */
export async function packageWith(
  extractionId: number,
  size: number,
  added: Addition[],
): Promise<{ bytes: number; body: Readable }> {
  const fd = await openPackage(extractionId);
  try {
    const directory = readZipEnd(fd);
    if (!directory) throw damaged(extractionId, "The version's package");
    const entries = [];
    let end = directory.start;
    for (const each of added) {
      const entry = { name: Buffer.from(each.path), size: 0, crc: 0, headerOffset: end };
      const measure = (chunk: Uint8Array): void => {
        entry.size += chunk.length;
        if (chunk.length > 0) entry.crc = crc32(chunk, entry.crc);
      };
      if ("text" in each) measure(Buffer.from(each.text));
      else if (!(await isIntact(fd, each.copyOf, measure))) throw damaged(extractionId, each.copyOf.path);
      entries.push({ each, header: localHeader(entry), central: centralHeader(entry) });
      end += localHeader(entry).length + entry.size;
    }
    const listed = Buffer.concat(entries.map(({ central }) => central));
    const directoryBytes = directory.end - directory.start + listed.length;
    const ending = Buffer.concat([listed, endRecords(directory.entries + entries.length, end, directoryBytes)]);
    const whole = await wholePackage(extractionId, size);
    const body = Readable.from(spliced(whole, directory, addedBytes(fd, entries), ending), { objectMode: false });
    body.once("close", () => {
      whole.destroy();
      closeSync(fd);
    });
    return { bytes: end + directory.end - directory.start + ending.length, body };
  } catch (error) {
    closeSync(fd);
    throw error;
  }
}

async function* addedBytes(fd: number, entries: { each: Addition; header: Buffer }[]): AsyncGenerator<Buffer> {
  for (const { each, header } of entries) {
    yield header;
    if ("text" in each) yield Buffer.from(each.text);
    else for await (const chunk of rangeChunks(fd, each.copyOf.offset, each.copyOf.bytes)) yield Buffer.from(chunk);
  }
}

/** The ending comes last, so not before the whole package has passed its check. */
async function* spliced(
  whole: AsyncIterable<Buffer>,
  { start, end }: { start: number; end: number },
  added: AsyncIterable<Buffer>,
  ending: Buffer,
): AsyncGenerator<Buffer> {
  let at = 0;
  for await (const chunk of whole) {
    const [before, upTo] = [Math.max(0, start - at), Math.max(0, end - at)];
    yield chunk.subarray(0, before);
    if (at <= start && start < at + chunk.length) yield* added;
    yield chunk.subarray(before, upTo);
    at += chunk.length;
  }
  yield ending;
}
