import { getExtractedVersion } from "@/lib/console/versions/get-version";
import { db } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import type { Job } from "@/lib/jobs/queue";
import { writeAsJob } from "@/lib/jobs/queue";
import { faultsInPackage } from "@/lib/store/packaged-files";
import { storeCardHashes } from "@/lib/store/rows/card-hashes";
import { deleteRowsOf } from "@/lib/store/rows/delete-rows";
import type { RowWriter } from "@/lib/store/rows/row-writer";
import { stockedFiles } from "@/lib/store/stocked-files";
import { choicesFor } from "./choices-for";
import { takeInventory } from "./take-inventory";
import type { ThreadPrograms } from "./thread-programs";

/** Takes a version's inventory anew from its package. The members and their files stay as they are. */
export async function runCheck(job: Job, programs?: ThreadPrograms): Promise<void> {
  const { versionId } = (await db().check.findUnique({ where: { id: job.id } })) ?? {};
  if (!versionId) return;
  const { extractionId, summary } = (await getExtractedVersion({ versionId })).content;
  // Before what is known is given up, and because a damaged text would hide references.
  const [fault] = await faultsInPackage(extractionId, summary);
  if (fault)
    throw new PdsError(
      "UNREADABLE_SOURCE",
      `The version cannot be checked. ${fault} Restore the data folder from a backup.`,
    );

  const writer: RowWriter = { extractionId, write: (step) => writeAsJob(job, {}, step) };
  const where = { id: extractionId };
  await writer.write((transaction) => transaction.extraction.updateMany({ where, data: { inventory: null } }));
  await deleteRowsOf(extractionId, writer.write, ["Reference", "Provider"]);
  const files = await stockedFiles(extractionId);
  await storeCardHashes(writer, files);
  const inventory = JSON.stringify(await takeInventory(writer, files, await choicesFor(versionId), programs));
  await writeAsJob(job, { status: "done", finishedAt: new Date() }, (transaction) =>
    transaction.extraction.updateMany({ where, data: { inventory } }),
  );
}
