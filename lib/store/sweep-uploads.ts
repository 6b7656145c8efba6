import { rm, stat } from "node:fs/promises";
import { db } from "@/lib/db/database";
import { limitOf } from "@/lib/limits";
import { KEPT, namesIn, ORIGINAL_NAME, uploadPath, uploadsFolder } from "./data-folder";
import { discardUpload, keepUpload } from "./originals";
import { bringBack, listAside, setAside } from "./set-aside";

const HOUR_MS = 60 * 60 * 1000;

export async function deleteRequestedOriginals(): Promise<void> {
  for (const { id, uploadId } of await db().removal.findMany()) {
    await discardUpload(uploadId);
    await rm(uploadPath(uploadId) + KEPT, { force: true });
    await db().removal.deleteMany({ where: { id } });
  }
}

/** An upload has a record beside it until it is kept. One that has just begun is empty and has none yet. */
async function isUnderWay(id: string, names: Set<string>): Promise<boolean> {
  return names.has(`${id}.json`) || (await stat(uploadPath(id)).catch(() => undefined))?.size === 0;
}

/** Files are listed before rows are read, and an upload loses its record only after it has a row. */
export async function sortUploads(): Promise<void> {
  const names = new Set(namesIn(uploadsFolder()));
  const idsOf = (rows: { uploadId: string | null }[]): Set<string | null> => new Set(rows.map((row) => row.uploadId));
  const kept = idsOf(await db().source.findMany({ select: { uploadId: true } }));
  const requested = idsOf(await db().removal.findMany());
  for (const name of names) {
    const id = ORIGINAL_NAME.exec(name)?.[1];
    if (!id || requested.has(id)) continue;
    // A crash can come between storing an upload's row and deleting its record.
    if (kept.has(id) && names.has(`${id}.json`)) await keepUpload(id);
    if (kept.has(id)) continue;
    if (!(await isUnderWay(id, names))) {
      // The record may have come while the folder was listed.
      if (!(await stat(`${uploadPath(id)}.json`).catch(() => undefined))) setAside(uploadsFolder(), name);
    } else if (name === id) {
      const age = Date.now() - ((await stat(uploadPath(id)).catch(() => undefined))?.mtimeMs ?? 0);
      if (age > limitOf("PDS_UPLOAD_EXPIRY_HOURS") * HOUR_MS) await discardUpload(id);
    }
  }
  for (const { name } of listAside())
    if (kept.has(ORIGINAL_NAME.exec(name)?.[1] ?? "")) bringBack(uploadsFolder(), name);
}
