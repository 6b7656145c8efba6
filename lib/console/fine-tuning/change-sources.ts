import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { audit, titleOf } from "@/lib/console/audit/audit";
import { attachSource } from "@/lib/console/deliveries/attach-source";
import { detachUnfinished, queueExtraction } from "@/lib/console/extractions/queue-extraction";
import type { addSourceSchema, sourceKeySchema } from "@/lib/console/schemas";
import { getOpenedVersion } from "@/lib/console/versions/get-version-in";
import { isBusy } from "@/lib/console/versions/version";
import { exclusively } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { requestRemoval } from "@/lib/store/originals";
import { sweep } from "@/lib/store/sweep";

/** Adds a source to an opened version, and extracts all its sources again. */
export function addSource({ versionId, source }: z.infer<typeof addSourceSchema>): Promise<void> {
  requireRole("deliverer");
  return attachSource(source, (row) =>
    exclusively(async (transaction) => {
      const version = await getOpenedVersion({ versionId }, transaction);
      const { sources } = version;
      if (sources.some(({ location, name }) => location === row.location && name === row.name))
        throw new PdsError("CONFLICT", "This version already has that source. To read it anew, extract again.");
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
}

export async function removeSource({ versionId, sourceId }: z.infer<typeof sourceKeySchema>): Promise<void> {
  requireRole("deliverer");
  await exclusively(async (transaction) => {
    const version = await getOpenedVersion({ versionId }, transaction);
    const { sources, job } = version;
    if (isBusy(job))
      throw new PdsError("CONFLICT", "The sources are being read. Wait for the extraction, or cancel it.");
    if (!sources.some(({ id }) => id !== sourceId))
      throw new PdsError("CONFLICT", "A version needs a source. Add another one first.");
    await requestRemoval({ versionId, id: sourceId }, transaction);
    await transaction.version.update({
      where: { id: versionId },
      data: { sources: { deleteMany: { id: sourceId } } },
    });
    // Its failure may have been this source's.
    await detachUnfinished(transaction, versionId);
    await audit(
      "Removed a source",
      titleOf(version),
      { before: sources.find(({ id }) => id === sourceId)?.name },
      transaction,
    );
  });
  await sweep();
}
