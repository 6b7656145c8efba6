import type { Dispatcher } from "./dispatcher";
import { giveUpJob, type Job, KINDS, MAX_ATTEMPTS, SILENT_FOR_MS, tableOf, takenAs, updateJob } from "./job-rows";

async function take(): Promise<Job | undefined> {
  for (const kind of KINDS) {
    const where = { status: "queued", versionId: { not: null } };
    const next = await tableOf(kind).findFirst({ where, orderBy: { id: "asc" }, select: { id: true, attempt: true } });
    if (!next) continue;
    const attempt = next.attempt + 1;
    if ((await tableOf(kind).updateMany({ where: { ...next, ...where }, data: takenAs(attempt) })).count > 0)
      return { kind, id: next.id, attempt };
  }
  return undefined;
}

async function release(job: Job): Promise<void> {
  if (job.attempt < MAX_ATTEMPTS) await updateJob(job, { status: "queued" });
  else await giveUpJob(job);
}

async function releaseSilent(): Promise<void> {
  const where = { status: "running", heartbeatAt: { lt: new Date(Date.now() - SILENT_FOR_MS) } };
  for (const kind of KINDS)
    for (const job of await tableOf(kind).findMany({ where, select: { id: true, attempt: true } }))
      await release({ kind, ...job });
}

/** On SQLite the rows are the queue. */
export const tableDispatcher: Dispatcher = { enqueue: async () => {}, take, release, releaseSilent };
