import { runDeployment } from "@/lib/console/deployments/run-deployment";
import { runCheck } from "@/lib/console/extractions/run-check";
import { runExtraction } from "@/lib/console/extractions/run-extraction";
import { db } from "@/lib/db/database";
import { toPdsError } from "@/lib/errors";
import { failJob, type Job } from "@/lib/jobs/queue";
import { log } from "@/lib/log";

const RUNNERS = { extraction: runExtraction, check: runCheck, deployment: runDeployment };

/** The first query loads the database's driver. If it fails, so will the job, and say why. */
export async function prepareForJob(): Promise<void> {
  await db()
    .extraction.findFirst({ select: { id: true } })
    .catch(() => {});
}

/** Does one job to its end, and records that end. */
export async function runJob(job: Job): Promise<void> {
  try {
    await RUNNERS[job.kind](job);
  } catch (thrown) {
    const error = toPdsError(thrown);
    if (error.code === "INTERNAL") log.error({ err: thrown, job }, "A job failed");
    await failJob(job, error.message);
  }
}
