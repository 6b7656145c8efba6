import { requireRole } from "@/lib/console/actors/actor";
import { audit, titleOf } from "@/lib/console/audit/audit";
import { exclusively } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { requestRemoval } from "@/lib/store/originals";
import { sweep } from "@/lib/store/sweep";
import { getVersion } from "./get-version";
import { isBusy } from "./version";

/** Frees the space of a version's uploads. Only extracting again needs them. */
export async function deleteOriginals({ versionId }: { versionId: number }): Promise<void> {
  requireRole("deliverer");
  await exclusively(async (transaction) => {
    const version = await getVersion({ versionId }, transaction);
    if (isBusy(version.job))
      throw new PdsError(
        "CONFLICT",
        `${version.name} is being extracted from its originals. Wait for that, or cancel it.`,
      );
    if (version.stale)
      throw new PdsError("CONFLICT", `${version.name} has changes that need its originals. Extract it again first.`);
    await requestRemoval({ versionId }, transaction);
    await transaction.source.updateMany({ where: { versionId }, data: { uploadId: null } });
    await audit("Deleted the originals", titleOf(version), {}, transaction);
  });
  await sweep();
}
