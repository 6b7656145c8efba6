import { runDeployment } from "@/lib/console/deployments/run-deployment";
import { runCheck } from "@/lib/console/extractions/run-check";
import { runExtraction } from "@/lib/console/extractions/run-extraction";
import type { ThreadPrograms } from "@/lib/console/extractions/thread-programs";
import { prepareForBulkInserts } from "@/lib/db/bulk-insert";
import { db } from "@/lib/db/database";
import { asFirstQuery } from "@/lib/db/first-query";
import { causeOf, toPdsError } from "@/lib/errors";
import { failJob, type Job } from "@/lib/jobs/queue";
import { log } from "@/lib/log";

const RUNNERS = { extraction: runExtraction, check: runCheck, deployment: runDeployment };

/** The first query loads the database's driver. If it fails, so will the job, and say why. */
export async function prepareForJob(): Promise<void> {
  await asFirstQuery(() => db().extraction.findFirst({ select: { id: true } }))
    .then(prepareForBulkInserts)
    .catch(() => {});
}

/** Whatever has explained a failure on its way here has kept its cause. */
const lostDatabase = (error: unknown): boolean =>
  error instanceof Error && (toPdsError(error).code === "UNAVAILABLE" || lostDatabase(error.cause));

/** Does one job to its end, and records that end. One that lost its database is left running, and so is tried again. */
export async function runJob(job: Job, programs?: ThreadPrograms): Promise<void> {
  try {
    await runAndRecord(job, programs);
  } catch (error) {
    if (!lostDatabase(error)) throw error;
    log.warn({ job, cause: causeOf(error) }, "The job lost its database, and will be tried again");
  }
}

async function runAndRecord(job: Job, programs?: ThreadPrograms): Promise<void> {
  try {
    await RUNNERS[job.kind](job, programs);
  } catch (thrown) {
    if (lostDatabase(thrown)) throw thrown;
    const error = toPdsError(thrown);
    if (error.code === "INTERNAL") log.error({ err: thrown, job }, "A job failed");
    else if (error.code !== "CANCELLED") log.warn({ job, code: error.code, cause: error.message }, "A job failed");
    await failJob(job, error.message);
  }
}
