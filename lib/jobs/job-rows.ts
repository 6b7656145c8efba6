import { db, type Transaction } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";

export type JobStatus = "queued" | "running" | "done" | "failed" | "cancelled";
export const UNFINISHED: JobStatus[] = ["queued", "running"];

/** The most urgent first. */
export const KINDS = ["deployment", "check", "extraction"] as const;
export type JobKind = (typeof KINDS)[number];

/** The row of an extraction, a check or a deployment. */
export interface JobKey {
  kind: JobKind;
  id: number;
}

/** One taking of it by a worker. */
export interface Job extends JobKey {
  attempt: number;
}

/** Each table has the fields that the queue and the status page use. */
export const tableOf = (kind: JobKind, database: Transaction = db()) => database[kind] as Transaction["deployment"];

export const MAX_ATTEMPTS = 3;
export const SILENT_FOR_MS = 10_000;

/** The others were replaced or deleted, and only wait to be swept away. */
export const OF_A_VERSION = { versionId: { not: null } };

const stillHeld = ({ id, attempt }: Job) => ({ id, attempt, status: "running", ...OF_A_VERSION });

/** What a row becomes when a worker takes it. The new number shuts out whoever had it before. */
export const takenAs = (attempt: number) => ({ status: "running", attempt, heartbeatAt: new Date(), progress: null });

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

export async function failJob(job: Job, error: string, database?: Transaction): Promise<void> {
  await updateJob(job, { status: "failed", error, finishedAt: new Date() }, database);
}

export function giveUpJob(job: Job, database?: Transaction): Promise<void> {
  const advice = "Check the server's memory, its log and its database, then retry.";
  return failJob(job, `The ${job.kind} was interrupted ${MAX_ATTEMPTS} times. ${advice}`, database);
}
