import { db, type Transaction } from "@/lib/db/database";
import {
  completeJob,
  deleteJob,
  failAttempt,
  fetchJob,
  lockJob,
  maintainJobs,
  rowsOutOfStep,
  sendJob,
} from "./boss-jobs";
import type { Dispatcher } from "./dispatcher";
import {
  giveUpJob,
  type Job,
  type JobKey,
  MAX_ATTEMPTS,
  SILENT_FOR_MS,
  tableOf,
  takenAs,
  UNFINISHED,
  updateJob,
} from "./job-rows";

// Whoever locks both pg-boss's job and its row locks the job first.

const unfinished = (id: number) => ({ id, status: { in: UNFINISHED }, versionId: { not: null } });

async function takeNext(transaction: Transaction): Promise<Job | undefined> {
  for (let key = await fetchJob(transaction); key; key = await fetchJob(transaction)) {
    const [table, where] = [tableOf(key.kind, transaction), unfinished(key.id)];
    const attempt = ((await table.findFirst({ where, select: { attempt: true } }))?.attempt ?? 0) + 1;
    if ((await table.updateMany({ where, data: takenAs(attempt) })).count > 0) return { ...key, attempt };
    // It was cancelled, replaced or deleted while it waited.
    await completeJob(key, transaction);
  }
  return undefined;
}

/** Brings a row and its job into step. `ended` is an attempt whose process is known to be gone. */
async function settle(key: JobKey, transaction: Transaction, ended?: number): Promise<void> {
  let state = await lockJob(key, transaction);
  const select = { status: true, attempt: true, heartbeatAt: true };
  const row = await tableOf(key.kind, transaction).findFirst({ where: unfinished(key.id), select });
  if (!row) return completeJob(key, transaction);
  if (row.status === "queued") {
    if (state === "created" || state === "retry") return;
    // It was told to start over, was queued without pg-boss, or waited longer than pg-boss keeps a job.
    if (state) await deleteJob(key, transaction);
    return sendJob(key, transaction);
  }
  const job = { kind: key.kind, id: key.id, attempt: row.attempt };
  if (state === "active") {
    if (ended !== job.attempt) return;
    await failAttempt(key, transaction);
    state = await lockJob(key, transaction);
  }
  if (state === "failed") return giveUpJob(job, transaction);
  if (state === "created" || state === "retry") return void (await updateJob(job, { status: "queued" }, transaction));
  // It was started without pg-boss, by a worker that may yet be alive.
  if (!row.heartbeatAt || Date.now() - row.heartbeatAt.getTime() < SILENT_FOR_MS) return;
  if (job.attempt >= MAX_ATTEMPTS) await giveUpJob(job, transaction);
  else if (await updateJob(job, { status: "queued" }, transaction)) await sendJob(key, transaction, job.attempt);
}

/** Says whether there was anything to settle. */
async function settleAll(): Promise<boolean> {
  const keys = await rowsOutOfStep(db());
  for (const key of keys) await db().$transaction((transaction) => settle(key, transaction));
  return keys.length > 0;
}

/** On PostgreSQL pg-boss hands jobs out, retries them and expires them, and the rows follow. */
export const bossDispatcher: Dispatcher = {
  enqueue: sendJob,
  take: async () =>
    (await db().$transaction(takeNext)) ?? ((await settleAll()) ? db().$transaction(takeNext) : undefined),
  release: (job) => db().$transaction((transaction) => settle(job, transaction, job.attempt)),
  async releaseSilent() {
    await db().$transaction(maintainJobs);
    await settleAll();
  },
};
