import { db } from "@/lib/db/database";
import type { StockedFile } from "@/lib/extraction/member-scanner";
import { PackageHasher } from "@/lib/extraction/outputs/package-hasher";
import type { PackageOutput } from "@/lib/extraction/outputs/package-output";
import { extractDelivery, type Progress } from "@/lib/extraction/pipeline/extract-delivery";
import { StockList } from "@/lib/extraction/pipeline/recorders/stock-list";
import { explainRenaming, renamed } from "@/lib/extraction/settings/follow-moves";
import type { ExtractionPlan } from "@/lib/extraction/settings/plan";
import type { Finding } from "@/lib/findings";
import { despiteStop } from "@/lib/jobs/despite-stop";
import { changeJob, type Job, writeAsJob } from "@/lib/jobs/queue";
import { describePackage } from "@/lib/store/descriptions/describe";
import { hashOriginals } from "@/lib/store/originals";
import { draftPackage, newPackageName, publishPackage } from "@/lib/store/packages";
import { deleteRowsOf } from "@/lib/store/rows/delete-rows";
import { RowRecorder } from "@/lib/store/rows/row-recorder";
import type { RowWriter } from "@/lib/store/rows/row-writer";
import { type Summary, summarize } from "@/lib/store/rows/summarize";
import { discardUnfinished } from "@/lib/store/sweep-packages";
import { choicesFor } from "./choices-for";
import { followSettings, storeRenaming } from "./follow-settings";
import { checkOriginals, openSources } from "./open-sources";
import { takeInventory } from "./take-inventory";
import type { ThreadPrograms } from "./thread-programs";

const REPORT_EVERY_MS = 250;

const writerOf = (job: Job): RowWriter => ({ extractionId: job.id, write: (step) => writeAsJob(job, {}, step) });

/** Writes the package and the rows of its files, which can then be browsed. */
async function packageSources(
  job: Job,
  output: PackageOutput,
  versionId: number,
  plan: ExtractionPlan,
  notes: Finding[],
): Promise<StockedFile[]> {
  const recorder = new RowRecorder(writerOf(job), output);
  for (const note of notes) recorder.finding(note);
  const list = new StockList(recorder);
  let nextReport = 0;
  async function onProgress(progress: Progress): Promise<void> {
    await recorder.flush();
    if (performance.now() < nextReport) return;
    await changeJob(job, { progress: JSON.stringify(progress) });
    nextReport = performance.now() + REPORT_EVERY_MS;
  }
  const discovery = await extractDelivery({
    sources: await openSources(versionId),
    plan,
    output,
    recorder: list,
    onProgress,
  });
  await recorder.finish();

  const summary: Summary = { ...(await summarize(job.id, output.finish())), discovery };
  const name = newPackageName(job.id);
  await writeAsJob(job, {}, (transaction) =>
    transaction.extraction.updateMany({ where: { id: job.id }, data: { package: name } }),
  );
  // Inside the transaction, so that a job that was taken over cannot publish.
  await writeAsJob(job, { summary: JSON.stringify(summary) }, async () => publishPackage(output, name));
  return list.files;
}

async function extractInto(
  output: PackageOutput,
  hasher: PackageHasher,
  job: Job,
  programs?: ThreadPrograms,
): Promise<void> {
  const {
    plan: queued = "",
    versionId,
    package: earlier,
  } = (await db().extraction.findUnique({ where: { id: job.id } })) ?? {};
  if (!versionId) return;
  if (job.attempt > 1) {
    await changeJob(job, { summary: null });
    if (earlier) await writeAsJob(job, {}, () => discardUnfinished(earlier));
    await deleteRowsOf(job.id, writerOf(job).write);
  }
  await checkOriginals(versionId);
  const plan: ExtractionPlan = JSON.parse(queued);
  const renaming = await followSettings(versionId, plan);
  const files = await (renaming
    ? packageSources(job, output, versionId, renamed(plan, renaming), explainRenaming(renaming))
    : packageSources(job, output, versionId, plan, []));
  // Its thread would hold its memory beside the scanner's.
  await hasher.close();
  await hashOriginals({ versionId });
  const inventory = JSON.stringify(await takeInventory(writerOf(job), files, await choicesFor(versionId), programs));
  // A rollback may follow a stop, and only a package that is described comes back as its version.
  await despiteStop(async () => {
    await writeAsJob(job, { status: "done", finishedAt: new Date() }, async (transaction) => {
      await transaction.extraction.updateMany({ where: { id: job.id }, data: { inventory } });
      if (renaming) await storeRenaming(job.id, versionId, renaming, transaction);
      // A check that was asked for meanwhile starts over on the new content. One that has ended was of the old.
      await transaction.check.updateMany({ where: { versionId, status: "running" }, data: { status: "queued" } });
      await transaction.check.deleteMany({ where: { versionId, status: { not: "queued" } } });
      await transaction.extraction.updateMany({ where: { versionId, id: { not: job.id } }, data: { versionId: null } });
    });
    await describePackage(job.id);
  });
}

export async function runExtraction(job: Job, programs?: ThreadPrograms): Promise<void> {
  const hasher = new PackageHasher(programs?.hasher);
  const output = draftPackage(job, hasher);
  try {
    await extractInto(output, hasher, job, programs);
  } finally {
    await hasher.close();
    // Before a failure is recorded, which on a full disk it could not be.
    output.discard();
  }
}
