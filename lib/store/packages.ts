import { createReadStream, openSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { causeOf, PdsError } from "@/lib/errors";
import { PackageOutput } from "@/lib/extraction/outputs/package-output";
import { packagePath, packagesFolder } from "./data-folder";
/** A new package, under a name that only this attempt writes to. */
export function draftPackage({ id, attempt }: { id: number; attempt: number }): PackageOutput {
  return new PackageOutput(join(packagesFolder(), `${id}.draft-${attempt}`));
}

/** Makes a finished draft an extraction's package. */
export function publishPackage(draft: PackageOutput, extractionId: number): void {
  draft.publish(packagePath(extractionId));
}

/** A file descriptor. */
export function openPackage(extractionId: number): number {
  try {
    return openSync(packagePath(extractionId), "r");
  } catch (cause) {
    const message = `The version's package cannot be read: ${causeOf(cause)}. Restore the data folder, or extract again.`;
    throw new PdsError("UNREADABLE_SOURCE", message, { cause });
  }
}

/** A range of a version's package. */
export function packageRange(extractionId: number, start: number, bytes: number): Readable {
  if (bytes === 0) return Readable.from([]);
  return createReadStream("", {
    fd: openPackage(extractionId),
    start,
    end: start + bytes - 1,
    highWaterMark: 512 * 1024,
  });
}
