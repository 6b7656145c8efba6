import { requireRole } from "@/lib/console/actors/actor";
import { audit, titleOf } from "@/lib/console/audit/audit";
import { getVersion } from "@/lib/console/versions/get-version";
import type { Version } from "@/lib/console/versions/version";
import type { Transaction } from "@/lib/db/database";
import { exclusively } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { enqueue } from "@/lib/jobs/queue";

/** It takes the place of any earlier check, which finds that out at its next write. */
export async function queueCheck(versionId: number, transaction: Transaction): Promise<Version> {
  const version = await getVersion({ versionId }, transaction);
  if (!version.content)
    throw new PdsError("CONFLICT", `${version.name} has no members to check until its extraction succeeds.`);
  await transaction.check.deleteMany({ where: { versionId } });
  await enqueue("check", await transaction.check.create({ data: { versionId, status: "queued" } }), transaction);
  return version;
}

/** Looks through a version's package for references once more, in any state, and without its originals. */
export function checkAgain({ versionId }: { versionId: number }): Promise<void> {
  requireRole("deliverer");
  return exclusively(async (transaction) =>
    audit("Checked a version again", titleOf(await queueCheck(versionId, transaction)), {}, transaction),
  );
}
