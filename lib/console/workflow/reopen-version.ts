import { requireRole } from "@/lib/console/actors/actor";
import { audit, titleOf } from "@/lib/console/audit/audit";
import { getVersionIn } from "@/lib/console/versions/get-version-in";
import { exclusively } from "@/lib/db/database";
import { relabel } from "@/lib/store/descriptions/describe";

/** Takes a delivered version back before it is decided on, so that it can be fine-tuned further. */
export async function reopenVersion({ versionId }: { versionId: number }): Promise<void> {
  requireRole("deliverer");
  await exclusively(async (transaction) => {
    const version = await getVersionIn("delivered", { versionId }, transaction);
    await transaction.version.update({ where: { id: versionId }, data: { state: "opened" } });
    await audit("Reopened a version", titleOf(version), {}, transaction);
  });
  await relabel({ id: versionId });
}
