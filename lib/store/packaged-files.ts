import { createHash } from "node:crypto";
import { closeSync, fstatSync } from "node:fs";
import type { Readable } from "node:stream";
import { db } from "@/lib/db/database";
import { inBatches } from "@/lib/db/in-batches";
import { rangeChunks } from "@/lib/sources/file-chunks";
import { counted } from "@/lib/words";
import { damaged, isWholePackage, openPackage, packageRange } from "./packages";
import type { Summary } from "./rows/summarize";

export interface PackagedFile {
  path: string;
  bytes: number;
  offset: number;
  sha256: string;
  /** Absent for a file that is not a member. */
  member?: { name: string; content: string; lines: number; aliases: string[] };
}

/** Every file of a package: the members, then what was carried over. */
export async function* packagedFiles(extractionId: number): AsyncGenerator<PackagedFile> {
  const select = { path: true, bytes: true, offset: true, sha256: true };
  const members = inBatches("path", ({ where, ...batch }) =>
    db().member.findMany({
      where: { extractionId, ...where },
      select: { ...select, name: true, content: true, lines: true, aliases: true },
      ...batch,
    }),
  );
  for await (const { name, content, lines, aliases, ...file } of members)
    yield { ...file, member: { name, content, lines, aliases: aliases.split(" ").filter(Boolean) } };
  for await (const file of inBatches("path", ({ where, ...batch }) =>
    db().otherFile.findMany({ where: { extractionId, ...where, reason: null }, select, ...batch }),
  ))
    yield file as PackagedFile;
}

/** Reads a file of a package, handing on its bytes, and says whether they still have their hash. */
export async function isIntact(
  fd: number,
  { offset, bytes, sha256 }: Pick<PackagedFile, "offset" | "bytes" | "sha256">,
  use?: (chunk: Uint8Array) => void,
): Promise<boolean> {
  const hash = createHash("sha256");
  for await (const chunk of rangeChunks(fd, offset, bytes)) {
    hash.update(chunk);
    use?.(chunk);
  }
  return hash.digest("hex") === sha256;
}

/** The first `length` bytes of a file of a package, once all of it is known to be intact. */
export async function packagedBytes(extractionId: number, file: PackagedFile, length: number): Promise<Readable> {
  const fd = await openPackage(extractionId);
  try {
    if (!(await isIntact(fd, file))) throw damaged(extractionId, file.path);
  } catch (error) {
    closeSync(fd);
    throw error;
  }
  return packageRange(fd, file.offset, length);
}

/** How a package differs from what was recorded of it, in words. */
export async function faultsInPackage(extractionId: number, summary: Summary): Promise<string[]> {
  const changed: string[] = [];
  let files = 0;
  const fd = await openPackage(extractionId);
  try {
    for await (const file of packagedFiles(extractionId)) {
      files++;
      if (!(await isIntact(fd, file))) changed.push(file.path);
    }
    const resized = fstatSync(fd).size !== summary.packageBytes;
    return [
      ...(changed.length > 0
        ? [`${counted(changed.length, "file")} in its package changed, first ${changed[0]}.`]
        : []),
      ...(resized ? ["Its package has another size than it was written with."] : []),
      ...(changed.length === 0 && !resized && !(await isWholePackage(fd, summary.packageBytes))
        ? ["The headers or the directory of its package changed. Its files did not."]
        : []),
      ...(files !== summary.members + summary.carried ? ["The database does not list all its files."] : []),
    ];
  } finally {
    closeSync(fd);
  }
}
