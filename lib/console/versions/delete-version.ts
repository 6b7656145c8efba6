import { requireRole } from "@/lib/console/actors/actor";
import { audit, titleOf } from "@/lib/console/audit/audit";
import { exclusively } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { requestRemoval } from "@/lib/store/originals";
import { sweep } from "@/lib/store/sweep";
import { getVersion } from "./get-version";

export async function deleteVersion({ versionId }: { versionId: number }): Promise<void> {
  requireRole("deliverer");
  await exclusively(async (transaction) => {
    const { current, name, application } = await getVersion({ versionId }, transaction);
    if (current)
      throw new PdsError(
        "CONFLICT",
        `${name} is the current version, and cannot be deleted. Make another one current first.`,
      );
    await requestRemoval({ versionId }, transaction);
    await transaction.version.delete({ where: { id: versionId } });
    await audit("Deleted a version", titleOf({ application, name }), {}, transaction);
  });
  await sweep();
}
