import { requireRole } from "@/lib/console/actors/actor";
import { audit, titleOf } from "@/lib/console/audit/audit";
import { detachUnfinished } from "@/lib/console/extractions/queue-extraction";
import { getOpenedVersion } from "@/lib/console/versions/get-version-in";
import { isBusy } from "@/lib/console/versions/version";
import { exclusively } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { relabel } from "@/lib/store/descriptions/describe";

/** Freezes an opened version, so that it can be decided on. */
export async function deliverVersion({ versionId }: { versionId: number }): Promise<void> {
  requireRole("deliverer");
  await exclusively(async (transaction) => {
    const { name, content, job, stale, application } = await getOpenedVersion({ versionId }, transaction);
    if (!content || isBusy(job))
      throw new PdsError("CONFLICT", `${name} can be delivered once its extraction has succeeded.`);
    if (stale)
      throw new PdsError("CONFLICT", `${name} has changes that are not extracted yet. Extract it again first.`);
    await detachUnfinished(transaction, versionId);
    await transaction.version.update({ where: { id: versionId }, data: { state: "delivered" } });
    await audit("Delivered a version", titleOf({ application, name }), {}, transaction);
  });
  await relabel({ id: versionId });
}
