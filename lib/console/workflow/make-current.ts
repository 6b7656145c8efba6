import { join } from "node:path";
import { requireRole } from "@/lib/console/actors/actor";
import { audit, titleOf } from "@/lib/console/audit/audit";
import { folderNameOf } from "@/lib/console/deployments/marker";
import { getVersionIn } from "@/lib/console/versions/get-version-in";
import type { Version } from "@/lib/console/versions/version";
import { exclusively, type Transaction } from "@/lib/db/database";
import { readSetting } from "@/lib/db/settings";
import { enqueue, UNFINISHED } from "@/lib/jobs/queue";

/** Makes a version the only current one, and queues its deployment if there is a folder for that. */
export async function setCurrent({ id, name, application }: Version, transaction: Transaction): Promise<void> {
  const ofApplication = { applicationId: application.id };
  await transaction.version.updateMany({ where: ofApplication, data: { current: false } });
  await transaction.version.update({ where: { id }, data: { current: true } });
  await transaction.deployment.updateMany({
    where: { version: ofApplication, status: { in: UNFINISHED } },
    data: { status: "cancelled" },
  });
  await transaction.deployment.deleteMany({ where: { versionId: id } });
  const folder = await readSetting("deploymentFolder", transaction);
  const target = folder && join(folder, folderNameOf(application));
  const data = { versionId: id, status: "queued", target };
  if (target) await enqueue("deployment", await transaction.deployment.create({ data }), transaction);
  await audit(
    target ? "Deployed a version" : "Made a version current",
    titleOf({ application, name }),
    { after: target },
    transaction,
  );
}

/** For the version that is current already, this deploys it again. */
export function makeCurrent({ versionId }: { versionId: number }): Promise<void> {
  requireRole("deliverer");
  return exclusively(async (transaction) =>
    setCurrent(await getVersionIn("accepted", { versionId }, transaction), transaction),
  );
}
