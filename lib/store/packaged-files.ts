import { createHash } from "node:crypto";
import { closeSync, fstatSync } from "node:fs";
import { db } from "@/lib/db/database";
import { inBatches } from "@/lib/db/in-batches";
import { rangeChunks } from "@/lib/sources/file-chunks";
import { counted } from "@/lib/words";
import { openPackage } from "./packages";
import type { Summary } from "./rows/summarize";

export interface PackagedFile {
  path: string;
  bytes: number;
  offset: number;
  sha256: string;
  /** Absent for a file that is not a member. */
  member?: { name: string; content: string; lines: number };
}

/** Every file of a package: the members, then what was carried over. */
export async function* packagedFiles(extractionId: number): AsyncGenerator<PackagedFile> {
  const select = { path: true, bytes: true, offset: true, sha256: true };
  const members = inBatches("path", ({ where, ...batch }) =>
    db().member.findMany({
      where: { extractionId, ...where },
      select: { ...select, name: true, content: true, lines: true },
      ...batch,
    }),
  );
  for await (const { name, content, lines, ...file } of members) yield { ...file, member: { name, content, lines } };
  for await (const file of inBatches("path", ({ where, ...batch }) =>
    db().otherFile.findMany({ where: { extractionId, ...where, reason: null }, select, ...batch }),
  ))
    yield file as PackagedFile;
}

/** Reads a file of a package, handing on its bytes, and says whether they still have their hash. */
export async function isIntact(
  fd: number,
  { offset, bytes, sha256 }: PackagedFile,
  use?: (chunk: Uint8Array) => void,
): Promise<boolean> {
  const hash = createHash("sha256");
  for await (const chunk of rangeChunks(fd, offset, bytes)) {
    hash.update(chunk);
    use?.(chunk);
  }
  return hash.digest("hex") === sha256;
}

/** How a package differs from what was recorded of it, in words. */
export async function faultsInPackage(extractionId: number, summary: Summary): Promise<string[]> {
  const damaged: string[] = [];
  let files = 0;
  const fd = openPackage(extractionId);
  try {
    for await (const file of packagedFiles(extractionId)) {
      files++;
      if (!(await isIntact(fd, file))) damaged.push(file.path);
    }
    return [
      ...(damaged.length > 0
        ? [`${counted(damaged.length, "file")} in its package changed, first ${damaged[0]}.`]
        : []),
      ...(fstatSync(fd).size !== summary.packageBytes
        ? ["Its package has another size than it was written with."]
        : []),
      ...(files !== summary.members + summary.carried ? ["The database does not list all its files."] : []),
    ];
  } finally {
    closeSync(fd);
  }
}
