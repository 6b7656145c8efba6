import { db, type Transaction } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";

export type JobStatus = "queued" | "running" | "done" | "failed" | "cancelled";
export const UNFINISHED: JobStatus[] = ["queued", "running"];

const KINDS = ["deployment", "check", "extraction"] as const;
export type JobKind = (typeof KINDS)[number];

/** One taking of an extraction, a check or a deployment by a worker. */
export interface Job {
  kind: JobKind;
  id: number;
  attempt: number;
}

/** Each table has the fields that the queue uses. */
const tableOf = (kind: JobKind, database: Transaction = db()) => database[kind] as Transaction["deployment"];

const MAX_ATTEMPTS = 3;
const SILENT_FOR_MS = 10_000;

const stillHeld = ({ id, attempt }: Job) => ({ id, attempt, status: "running", versionId: { not: null } });

// Next loads this module once per bundle.
const shared = globalThis as { pdsWakeWorker?: () => void };

/** Spares a job the wait for the next look at the queue, if the worker is in this process. */
export function wakeWorker(): void {
  shared.pdsWakeWorker?.();
}

export function waitForWork(milliseconds: number): Promise<void> {
  return new Promise((resolve) => {
    shared.pdsWakeWorker = resolve;
    setTimeout(resolve, milliseconds);
  });
}

export async function takeJob(): Promise<Job | undefined> {
  for (const kind of KINDS) {
    const where = { status: "queued", versionId: { not: null } };
    const next = await tableOf(kind).findFirst({ where, orderBy: { id: "asc" }, select: { id: true, attempt: true } });
    if (!next) continue;
    const attempt = next.attempt + 1;
    const data = { status: "running", attempt, heartbeatAt: new Date(), progress: null };
    if ((await tableOf(kind).updateMany({ where: { ...next, ...where }, data })).count > 0)
      return { kind, id: next.id, attempt };
  }
  return undefined;
}

type JobChange = { status?: JobStatus; progress?: string; summary?: string | null; error?: string; finishedAt?: Date };

/** Records a change and says whether the job is still this worker's: not cancelled, deleted or taken over. */
export async function updateJob(job: Job, change: JobChange, database: Transaction = db()): Promise<boolean> {
  const data = { ...change, heartbeatAt: new Date() };
  return (await tableOf(job.kind, database).updateMany({ where: stillHeld(job), data })).count > 0;
}

/** Makes a job's writes, unless it is no longer this worker's. */
export function writeAsJob<T>(
  job: Job,
  change: JobChange,
  write: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  return db().$transaction(async (transaction) => {
    if (!(await updateJob(job, change, transaction))) throw new PdsError("CANCELLED", `The ${job.kind} was cancelled.`);
    return write(transaction);
  });
}

/** Records a change, or throws as `writeAsJob` does. */
export function changeJob(job: Job, change: JobChange): Promise<void> {
  return writeAsJob(job, change, async () => {});
}

export async function failJob(job: Job, error: string): Promise<void> {
  await updateJob(job, { status: "failed", error, finishedAt: new Date() });
}

/** Puts back a job whose process is gone, unless it has taken too many with it. */
export async function releaseJob(job: Job): Promise<void> {
  if (job.attempt < MAX_ATTEMPTS) await updateJob(job, { status: "queued" });
  else
    await failJob(
      job,
      `The ${job.kind} was interrupted ${MAX_ATTEMPTS} times. Check the server's memory and its log, then retry.`,
    );
}

export async function releaseSilentJobs(): Promise<void> {
  const where = { status: "running", heartbeatAt: { lt: new Date(Date.now() - SILENT_FOR_MS) } };
  for (const kind of KINDS)
    for (const job of await tableOf(kind).findMany({ where, select: { id: true, attempt: true } }))
      await releaseJob({ kind, ...job });
}
