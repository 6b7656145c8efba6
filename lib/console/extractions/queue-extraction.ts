import { currentLibraries } from "@/lib/console/libraries/library-rows";
import { getOpenedVersion } from "@/lib/console/versions/get-version-in";
import { inputsOf } from "@/lib/console/versions/version-rows";
import type { Transaction } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import type { ExtractionPlan } from "@/lib/extraction/settings/plan";
import { enqueue } from "@/lib/jobs/queue";

/** Queues an extraction with the settings of this moment. It takes the place of any that has not succeeded. */
export async function queueExtraction(versionId: number, transaction: Transaction): Promise<void> {
  const { configuration, sources } = await getOpenedVersion({ versionId }, transaction);
  const gone = sources.find(({ location, kept }) => location === null && !kept);
  if (gone)
    throw new PdsError(
      "CONFLICT",
      `The original of ${gone.name} was deleted. To extract again, add it as a source once more. Or undo your changes, and deliver the version as it is.`,
    );
  const plan: ExtractionPlan = { pdsLibraries: await currentLibraries(transaction), ...configuration };
  await detachUnfinished(transaction, versionId);
  const extraction = await transaction.extraction.create({
    data: { versionId, inputs: inputsOf({ configuration, sources }), status: "queued", plan: JSON.stringify(plan) },
  });
  await enqueue("extraction", extraction, transaction);
}

/** Takes from a version every extraction that is not done. The sweep deletes them. */
export async function detachUnfinished(transaction: Transaction, versionId: number): Promise<void> {
  await transaction.extraction.updateMany({ where: { versionId, status: { not: "done" } }, data: { versionId: null } });
}
