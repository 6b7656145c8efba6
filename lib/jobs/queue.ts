import type { Transaction } from "@/lib/db/database";
import { databaseUrl, isPostgresql } from "@/lib/db/database-url";
import { bossDispatcher } from "./boss-dispatcher";
import type { Job, JobKind } from "./job-rows";
import { tableDispatcher } from "./table-dispatcher";

export type { Job, JobKind, JobStatus } from "./job-rows";
export { changeJob, failJob, UNFINISHED, updateJob, writeAsJob } from "./job-rows";

const dispatcher = () => (isPostgresql(databaseUrl()) ? bossDispatcher : tableDispatcher);

// Next loads this module once per bundle.
const shared = globalThis as { pdsWakeWorker?: () => void };

export function waitForWork(milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    shared.pdsWakeWorker = resolve;
    setTimeout(resolve, milliseconds);
  });
}

/** Queues the job of a row that this transaction has made, so that there are both or neither. */
export async function enqueue(kind: JobKind, { id }: { id: number }, transaction: Transaction): Promise<void> {
  await dispatcher().enqueue({ kind, id }, transaction);
  // Spares it the wait for the next look at the queue, if the worker is in this process.
  shared.pdsWakeWorker?.();
}

export const takeJob = (): Promise<Job | undefined> => dispatcher().take();

/** Puts back a job whose process is gone, unless it has taken too many with it. */
export const releaseJob = (job: Job): Promise<void> => dispatcher().release(job);

export const releaseSilentJobs = (): Promise<void> => dispatcher().releaseSilent();
