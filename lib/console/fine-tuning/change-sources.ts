import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { audit, titleOf } from "@/lib/console/audit/audit";
import { attachSource } from "@/lib/console/deliveries/attach-source";
import { detachUnfinished, queueExtraction } from "@/lib/console/extractions/queue-extraction";
import type { addSourceSchema, sourceKeySchema } from "@/lib/console/schemas";
import { getOpenedVersion } from "@/lib/console/versions/get-version-in";
import { isBusy, type Version } from "@/lib/console/versions/version";
import { exclusively, type Transaction } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { requestRemoval } from "@/lib/store/originals";
import { sweep } from "@/lib/store/sweep";

async function takeAway(version: Version, sourceId: number, transaction: Transaction): Promise<void> {
  const { id: versionId, sources, job } = version;
  if (isBusy(job)) throw new PdsError("CONFLICT", "The sources are being read. Wait for the extraction, or cancel it.");
  await requestRemoval({ versionId, id: sourceId }, transaction);
  await transaction.version.update({ where: { id: versionId }, data: { sources: { deleteMany: { id: sourceId } } } });
  // Its failure may have been this source's.
  await detachUnfinished(transaction, versionId);
  const before = sources.find(({ id }) => id === sourceId)?.name;
  await audit("Removed a source", titleOf(version), { before }, transaction);
}

/** Adds a source to an opened version, and extracts all its sources again. */
export async function addSource({ versionId, source, replaces }: z.infer<typeof addSourceSchema>): Promise<void> {
  requireRole("deliverer");
  await attachSource(source, (row) =>
    exclusively(async (transaction) => {
      const version = await getOpenedVersion({ versionId }, transaction);
      const others = version.sources.filter(({ id }) => id !== replaces);
      if (others.some(({ location, name }) => location === row.location && name === row.name))
        throw new PdsError("CONFLICT", "This version already has that source. To read it anew, extract again.");
      if (replaces !== undefined) {
        if (others.length === version.sources.length)
          throw new PdsError("NOT_FOUND", "The source to be replaced is not one of this version's.");
        await takeAway(version, replaces, transaction);
      }
      // An upload takes the place of the one of its name whose original was deleted.
      const replaced = row.uploadId ? { deleteMany: { name: row.name, uploadId: null, location: null } } : {};
      await transaction.version.update({
        where: { id: versionId },
        data: { sources: { ...replaced, create: row } },
      });
      await audit("Added a source", titleOf(version), { after: row.name || row.location }, transaction);
      await queueExtraction(versionId, transaction);
    }),
  );
  if (replaces !== undefined) await sweep();
}

export async function removeSource({ versionId, sourceId }: z.infer<typeof sourceKeySchema>): Promise<void> {
  requireRole("deliverer");
  await exclusively(async (transaction) => {
    const version = await getOpenedVersion({ versionId }, transaction);
    if (!version.sources.some(({ id }) => id !== sourceId))
      throw new PdsError("CONFLICT", "A version needs a source. Add another one first.");
    await takeAway(version, sourceId, transaction);
  });
  await sweep();
}
