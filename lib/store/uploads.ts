import { randomBytes } from "node:crypto";
import { open } from "node:fs/promises";
import { Readable } from "node:stream";
import { FileStore } from "@tus/file-store";
import { Upload } from "@tus/server";
import { db } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { grouped } from "@/lib/words";
import { uploadPath, uploadsFolder } from "./data-folder";

/** Where the tus protocol keeps uploads: the bytes, and beside them a record while they are under way. */
export function uploadStore(): FileStore {
  return new FileStore({ directory: uploadsFolder() });
}

/** The key in a record's metadata that has the id of the user who began the upload. */
export const OWNER = "pds-owner";

/** Whether a version has the upload as an original. */
export async function isKept(uploadId: string): Promise<boolean> {
  return (await db().source.count({ where: { uploadId } })) > 0;
}

/**
 * An upload that this user may go on with, use or delete. One that was begun without sign-in, or under a release that
 * noted no owner, is open to whoever knows its id.
 */
export async function openUpload(uploadId: string, userId: string | undefined): Promise<Upload | undefined> {
  if (!/^[0-9a-f]{32}$/.test(uploadId)) return undefined;
  const upload = await uploadStore()
    .getUpload(uploadId)
    .catch((error) => {
      // A refusal of tus means that it is gone. A disk's fault must not: the client would begin again.
      if (!("status_code" in error)) throw error;
    });
  const owner = upload?.metadata?.[OWNER];
  return !upload || (owner && owner !== userId) || (await isKept(uploadId)) ? undefined : upload;
}

/** Checks that every byte of a user's upload has arrived, and puts them safely on disk. */
export async function finishedUpload(
  uploadId: string,
  userId: string | undefined,
): Promise<{ uploadId: string; name: string; bytes: number }> {
  const upload = await openUpload(uploadId, userId);
  if (!upload)
    throw new PdsError(
      "NOT_FOUND",
      "The upload has expired or was already used, or is another user's. Upload the file again.",
    );
  const given = upload.metadata?.filename?.split(/[\\/]/).at(-1) ?? "";
  const name = /^\.*$/.test(given) ? "upload" : given;
  if (upload.offset !== upload.size)
    throw new PdsError(
      "CONFLICT",
      `${name}: only ${grouped(upload.offset)} bytes have arrived. Upload the rest first.`,
    );
  const file = await open(uploadPath(uploadId), "r+");
  await file.sync().finally(() => file.close());
  return { uploadId, name, bytes: upload.offset };
}

/** Stores bytes as a finished upload, and gives its id. */
export async function storeUpload(filename: string, bytes: Uint8Array): Promise<string> {
  const id = randomBytes(16).toString("hex");
  const store = uploadStore();
  await store.create(new Upload({ id, size: bytes.length, offset: 0, metadata: { filename } }));
  await store.write(Readable.from([bytes]), id, 0);
  return id;
}
