import { existsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { db } from "@/lib/db/database";
import { LABEL, namesIn, PACKAGE_NAME, packagePath, packagesFolder, ROWS } from "./data-folder";
import { deleteRowsOf } from "./rows/delete-rows";
import { bringBack, listAside, setAside } from "./set-aside";

const LIVE = { versionId: { not: null }, status: { in: ["queued", "running", "done"] } };

async function removePackage(name: string): Promise<void> {
  for (const ending of ["", ROWS, LABEL]) await rm(packagePath(name) + ending, { force: true });
}

/** For the package of a job that did not end. If it is described, the job did end, and this database is older than that. */
export async function discardUnfinished(name: string): Promise<void> {
  if (existsSync(packagePath(name) + LABEL)) setAside(packagesFolder(), name);
  else await removePackage(name);
}

/** Deletes the packages and rows of extractions that were deleted, replaced, cancelled or failed. */
export async function deleteEndedExtractions(): Promise<void> {
  const where = { OR: [{ versionId: null }, { status: { in: ["failed", "cancelled"] } }] };
  const select = { id: true, status: true, package: true };
  for (const { id, status, package: name } of await db().extraction.findMany({ where, select })) {
    if (name) await (status === "done" ? removePackage(name) : discardUnfinished(name));
    await deleteRowsOf(id);
    await db().extraction.deleteMany({ where: { id, versionId: null } });
    if (name) await db().extraction.updateMany({ where: { id }, data: { package: null } });
  }
}

/** Files are listed before rows are read. A row names a file before it exists, so a new file is never taken for a stray. */
export async function sortPackages(): Promise<void> {
  const names = namesIn(packagesFolder());
  const rows = await db().extraction.findMany({ select: { package: true } });
  const known = new Set(rows.map((row) => row.package));
  for (const name of names) if (PACKAGE_NAME.test(name) && !known.has(name)) setAside(packagesFolder(), name);

  for (const { name, bytes } of listAside().filter(({ name }) => known.has(name))) {
    const row = await db().extraction.findFirst({ where: { ...LIVE, status: "done", package: name } });
    if (JSON.parse(row?.summary ?? "{}").packageBytes === bytes) bringBack(packagesFolder(), name);
  }
}

/** Deletes what attempts that died or were overtaken had begun to write. */
export async function deletePackageDrafts(): Promise<void> {
  for (const name of namesIn(packagesFolder())) {
    const [, id, attempt] = /^(\d{1,9})\.draft-(\d{1,9})/.exec(name) ?? [];
    const where = { ...LIVE, id: Number(id), attempt: Number(attempt), status: "running" };
    if (id && (await db().extraction.count({ where })) === 0) await rm(packagePath(name), { force: true });
  }
}
