/** Keeps beside each package what would bring its version back without the database. */
import { randomUUID } from "node:crypto";
import { rename, rm, stat, writeFile } from "node:fs/promises";
import { db } from "@/lib/db/database";
import type { Prisma } from "@/lib/db/generated/client";
import { causeOf } from "@/lib/errors";
import { log } from "@/lib/log";
import { LABEL, namesIn, packagePath, packagesFolder, ROWS } from "@/lib/store/data-folder";
import { hashOriginals } from "@/lib/store/originals";
import { CONTENT, labelsOf } from "./label";
import { writeRowFile } from "./row-file";

const DRAFT = ".describing-";
const DAY_MS = 24 * 60 * 60 * 1000;

/** The version is whole without its description, so a failure fails nothing. The worker tries again. */
async function write(name: string, ending: string, fill: (path: string) => Promise<void>): Promise<void> {
  const draft = packagePath(DRAFT + randomUUID());
  const path = packagePath(name) + ending;
  try {
    await fill(draft);
    await rename(draft, path);
    // It may have been deleted or replaced meanwhile.
    if ((await db().extraction.count({ where: { ...CONTENT, package: name } })) === 0) await rm(path, { force: true });
  } catch (error) {
    log.warn({ file: path }, `A package could not be described: ${causeOf(error)}`);
    await rm(draft, { force: true }).catch(() => {});
  }
}

/** To be called when the name, state or decision of these versions has changed. */
export async function relabel(version: Prisma.VersionWhereInput): Promise<void> {
  for (const [name, label] of await labelsOf({ version }))
    await write(name, LABEL, (path) => writeFile(path, `${JSON.stringify(label, null, 2)}\n`, { flush: true }));
}

/** Does nothing unless the extraction is a version's content. */
export async function describePackage(extractionId: number): Promise<void> {
  const select = { package: true, versionId: true };
  const row = await db().extraction.findFirst({ where: { ...CONTENT, id: extractionId }, select });
  if (!row?.package || !row.versionId) return;
  await relabel({ id: row.versionId });
  await write(row.package, ROWS, (path) => writeRowFile(extractionId, path));
}

/** Describes the packages and hashes the originals that an earlier release stored, or that a failure left without. */
export async function describeTheRest(signal?: AbortSignal): Promise<void> {
  const names = new Set(namesIn(packagesFolder()));
  for (const draft of [...names].filter((name) => name.startsWith(DRAFT)).map(packagePath)) {
    const stats = await stat(draft).catch(() => undefined);
    if (stats && Date.now() - stats.mtimeMs > DAY_MS) await rm(draft, { force: true });
  }
  // First, since a description holds the hashes. A job that is under way takes its own.
  await hashOriginals({ version: { extractions: { none: { status: { in: ["queued", "running"] } } } } }, signal);
  const rows = await db().extraction.findMany({ where: CONTENT, select: { id: true, package: true } });
  for (const { id, package: name } of rows) {
    if (signal?.aborted || !names.has(name ?? "") || (names.has(name + LABEL) && names.has(name + ROWS))) continue;
    await describePackage(id);
  }
}
