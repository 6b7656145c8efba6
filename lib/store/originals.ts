import { createHash } from "node:crypto";
import { createReadStream, existsSync, linkSync, statSync } from "node:fs";
import { rm } from "node:fs/promises";
import { db, type Transaction } from "@/lib/db/database";
import type { Prisma } from "@/lib/db/generated/client";
import { causeOf } from "@/lib/errors";
import type { NamedSource } from "@/lib/sources/entry";
import { CHUNK_BYTES } from "@/lib/sources/file-chunks";
import { openSource } from "@/lib/sources/open-source";
import { KEPT, originalPath, uploadPath } from "./data-folder";

export interface Original {
  name: string;
  uploadId: string | null;
  bytes: number | null;
  sha256: string | null;
}

/** The files in an upload that a version keeps. `name` is the one that it was uploaded under. */
export function openOriginal(uploadId: string, name: string): NamedSource {
  return openSource(originalPath(uploadId), { name });
}

/** Deletes an upload that is under way. */
export async function discardUpload(uploadId: string): Promise<void> {
  for (const path of [uploadPath(uploadId), `${uploadPath(uploadId)}.json`]) await rm(path, { force: true });
}

/** Gives an upload an original's name too. Where a file system has no links, it keeps the one that it has. */
function linkAsOriginal(uploadId: string): boolean {
  const kept = uploadPath(uploadId) + KEPT;
  try {
    linkSync(uploadPath(uploadId), kept);
  } catch {
    // It may have that name already.
  }
  return existsSync(kept);
}

/** Makes an upload a kept original. Without its record, the upload route can no longer change or delete it. */
export async function keepUpload(uploadId: string): Promise<void> {
  if (linkAsOriginal(uploadId)) await rm(uploadPath(uploadId), { force: true });
  await rm(`${uploadPath(uploadId)}.json`, { force: true });
}

/** Keeps an upload if `store` gives it a row. Its job finds it under its lasting name from the first moment. */
export async function keepingUpload<T>(uploadId: string, store: () => Promise<T>): Promise<T> {
  linkAsOriginal(uploadId);
  const stored = await store().catch(async (error) => {
    if (existsSync(uploadPath(uploadId)) && (await db().source.count({ where: { uploadId } })) === 0)
      await rm(uploadPath(uploadId) + KEPT, { force: true });
    throw error;
  });
  await keepUpload(uploadId);
  return stored;
}

/** Records, before these sources lose their originals, that someone asked for that. The sweep then deletes the files. */
export async function requestRemoval(where: Prisma.SourceWhereInput, transaction: Transaction): Promise<void> {
  const sources = await transaction.source.findMany({ where, select: { uploadId: true } });
  await transaction.removal.createMany({ data: sources.flatMap(({ uploadId }) => (uploadId ? [{ uploadId }] : [])) });
}

async function hashOf(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path, { highWaterMark: CHUNK_BYTES })) hash.update(chunk);
  return hash.digest("hex");
}

/** Gives the originals among these sources that have no hash the one of their present bytes. */
export async function hashOriginals(where: Prisma.SourceWhereInput, signal?: AbortSignal): Promise<void> {
  const unhashed = await db().source.findMany({ where: { ...where, uploadId: { not: null }, sha256: null } });
  for (const { id, uploadId, ...original } of unhashed) {
    if (signal?.aborted) return;
    const path = originalPath(uploadId ?? "");
    const sha256 = !(await faultOfOriginal({ ...original, uploadId })) && (await hashOf(path).catch(() => undefined));
    if (sha256) await db().source.updateMany({ where: { id, sha256: null }, data: { sha256 } });
  }
}

/** How an original, or a copy of it at `path`, differs from what was uploaded. */
export async function faultOfOriginal(
  { name, uploadId, bytes, sha256 }: Original,
  path = originalPath(uploadId ?? ""),
): Promise<string | undefined> {
  try {
    if (statSync(path, { throwIfNoEntry: false })?.size !== bytes)
      return `The original ${name} is gone, or has another size.`;
    return sha256 && sha256 !== (await hashOf(path))
      ? `The original ${name} has changed since it was uploaded.`
      : undefined;
  } catch (error) {
    return `The original ${name} cannot be read: ${causeOf(error)}.`;
  }
}
