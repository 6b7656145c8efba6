import { requireRole } from "@/lib/console/actors/actor";
import { db } from "@/lib/db/database";
import { UNFINISHED } from "@/lib/jobs/queue";

/** The job finds out at its next write, and stops. */
export async function cancelExtraction({ versionId }: { versionId: number }): Promise<void> {
  requireRole("deliverer");
  await db().extraction.updateMany({
    where: { versionId, status: { in: UNFINISHED } },
    data: { status: "cancelled", finishedAt: new Date() },
  });
}
