import { checkpoint } from "@/lib/db/checkpoint";
import { causeOf } from "@/lib/errors";
import { log } from "@/lib/log";
import { sweepDrafts } from "./deployed-trees";
import { describeTheRest } from "./descriptions/describe";
import { deleteEndedExtractions, deletePackageDrafts, sortPackages } from "./sweep-packages";
import { deleteRequestedOriginals, sortUploads } from "./sweep-uploads";

/** Sets aside the packages and originals that the database does not know, and brings back those that it knows again. */
export async function sortFiles(): Promise<void> {
  await sortPackages();
  await sortUploads();
}

/** Deletes a file only where the database records that it was deleted or replaced, or where it is a draft. */
export async function sweep(): Promise<void> {
  await deletePackageDrafts();
  await deleteRequestedOriginals();
  await sortFiles();
  await sweepDrafts();
  await deleteEndedExtractions();
  await checkpoint("PASSIVE");
}

/** What a worker does between jobs. After an upgrade the describing can take hours, so no sweep waits for it. */
export function tidier(signal: AbortSignal): () => Promise<void> {
  let _describing: Promise<void> | undefined;
  return async () => {
    await sweep();
    _describing ??= describeTheRest(signal)
      .catch((error) => log.warn(`Packages could not be described: ${causeOf(error)}`))
      .finally(() => {
        _describing = undefined;
      });
  };
}
