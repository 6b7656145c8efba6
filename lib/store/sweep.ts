import { readdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { db } from "@/lib/db/database";
import { limitOf } from "@/lib/limits";
import { packagesFolder, uploadsFolder } from "./data-folder";
import { sweepDrafts } from "./deployed-trees";
import { discardUpload } from "./originals";
import { deleteRowsOf } from "./rows/delete-rows";

const HOUR_MS = 60 * 60 * 1000;
// Files are listed before rows are read. A row is made before its file, so a new file is never taken for a stray.

async function sweepPackages(): Promise<void> {
  const names = await readdir(packagesFolder());
  const where = { versionId: { not: null }, status: { in: ["queued", "running", "done"] } };
  const live = await db().extraction.findMany({ where, select: { id: true, status: true, attempt: true } });
  const byId = new Map(live.map((extraction) => [extraction.id, extraction]));
  for (const name of names) {
    const [, id, draft] = /^(\d+)\.(?:zip$|draft-(\d+))/.exec(name) ?? [];
    const owner = byId.get(Number(id));
    const kept = owner && (draft === undefined || (owner.status === "running" && owner.attempt === Number(draft)));
    if (id && !kept) await rm(join(packagesFolder(), name), { force: true });
  }
}

async function sweepUploads(): Promise<void> {
  const names = new Set(await readdir(uploadsFolder()));
  const kept = new Set((await db().source.findMany({ select: { uploadId: true } })).map(({ uploadId }) => uploadId));
  for (const name of names) {
    const path = join(uploadsFolder(), name);
    // A crash can come between keeping an upload and deleting its record.
    if (kept.has(name) && names.has(`${name}.json`)) await rm(`${path}.json`, { force: true });
    if (!/^[0-9a-f]{32}$/.test(name) || kept.has(name)) continue;
    const stats = await stat(path).catch(() => undefined);
    const age = Date.now() - (stats?.mtimeMs ?? 0);
    // An upload that has just begun is empty and has no record yet.
    const underWay = names.has(`${name}.json`) || stats?.size === 0;
    if (!underWay || age > limitOf("PDS_UPLOAD_EXPIRY_HOURS") * HOUR_MS) await discardUpload(name);
  }
}

/** Deletes the files and rows that belong to no version: what was deleted, replaced, abandoned or left by a crash. */
export async function sweep(): Promise<void> {
  await sweepPackages();
  await sweepUploads();
  await sweepDrafts();
  const where = { OR: [{ versionId: null }, { status: { in: ["failed", "cancelled"] } }] };
  for (const { id } of await db().extraction.findMany({ where, select: { id: true } })) {
    await deleteRowsOf(id);
    await db().extraction.deleteMany({ where: { id, versionId: null } });
  }
}
