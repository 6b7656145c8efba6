import { randomBytes } from "node:crypto";
import { closeSync, createReadStream, fstatSync, openSync } from "node:fs";
import { Readable } from "node:stream";
import { db } from "@/lib/db/database";
import { causeOf, PdsError } from "@/lib/errors";
import { PackageCheck } from "@/lib/extraction/outputs/package-check";
import type { PackageHasher } from "@/lib/extraction/outputs/package-hasher";
import { PackageOutput } from "@/lib/extraction/outputs/package-output";
import { log } from "@/lib/log";
import { rangeChunks } from "@/lib/sources/file-chunks";
import { packagePath } from "./data-folder";

/** A package up to this size is read twice, so that damage is an error with a reason and not a download that breaks off. */
const CHECKED_FIRST = 1024 * 1024 * 1024;
const STREAMED_BYTES = 512 * 1024;

/** A new package, under a name that only this attempt writes to. */
export function draftPackage({ id, attempt }: { id: number; attempt: number }, hasher?: PackageHasher): PackageOutput {
  return new PackageOutput(packagePath(`${id}.draft-${attempt}`), hasher);
}

/** An older database gives out its numbers again, so a number alone would let one package replace another. */
export function newPackageName(extractionId: number): string {
  return `${extractionId}-${randomBytes(8).toString("hex")}.zip`;
}

/** Gives a finished draft the name that its extraction's row has already. */
export function publishPackage(draft: PackageOutput, name: string): void {
  draft.publish(packagePath(name));
}

/** A file descriptor. */
export async function openPackage(extractionId: number): Promise<number> {
  const row = await db().extraction.findUnique({ where: { id: extractionId }, select: { package: true } });
  if (!row?.package) throw new PdsError("NOT_FOUND", "The version's content has just been replaced or deleted.");
  try {
    return openSync(packagePath(row.package), "r");
  } catch (cause) {
    const message = `The version's package cannot be read: ${causeOf(cause)}. Restore the data folder, or extract again.`;
    throw new PdsError("UNREADABLE_SOURCE", message, { cause });
  }
}

/** `what` is a file of the package, or the package. */
export function damaged(extractionId: number, what: string): PdsError {
  log.error({ extractionId, what }, "A package is damaged. Run pds-console verify.");
  return new PdsError(
    "DAMAGED_PACKAGE",
    `${what} has changed on the server's disk since it was stored. Restore the data folder from a backup, or extract again.`,
  );
}

/** Whether every byte of a package, its headers and directory too, is as it was written. */
export async function isWholePackage(fd: number, size: number): Promise<boolean> {
  if (fstatSync(fd).size !== size) return false;
  const check = new PackageCheck(size);
  for await (const chunk of rangeChunks(fd, 0, size)) check.push(chunk);
  return check.intact === true;
}

/** A range of an open package. The stream closes it. */
export function packageRange(fd: number, start: number, bytes: number): Readable {
  if (bytes > 0) return createReadStream("", { fd, start, end: start + bytes - 1, highWaterMark: STREAMED_BYTES });
  closeSync(fd);
  return Readable.from([]);
}

/** A whole package. Its last bytes come only once all are known to be right. */
export async function wholePackage(
  extractionId: number,
  size: number,
  checkedFirst = CHECKED_FIRST,
): Promise<Readable> {
  const fd = await openPackage(extractionId);
  const fault = (): PdsError => damaged(extractionId, "The version's package");
  try {
    if (size <= checkedFirst ? !(await isWholePackage(fd, size)) : fstatSync(fd).size !== size) throw fault();
  } catch (error) {
    closeSync(fd);
    throw error;
  }
  const range = packageRange(fd, 0, size);
  async function* checked(): AsyncGenerator<Buffer> {
    const check = new PackageCheck(size);
    let left = size;
    for await (const chunk of range) {
      check.push(chunk);
      left -= chunk.length;
      if (left === 0 ? !check.intact : check.intact === false) throw fault();
      yield chunk;
    }
    if (left > 0) throw fault();
  }
  return Readable.from(checked(), { objectMode: false }).once("close", () => range.destroy());
}
