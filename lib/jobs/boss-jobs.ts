/** pg-boss's side of a job. Everything here runs in the transaction that it is given. */
import type PgBoss from "pg-boss";
import type { Transaction } from "@/lib/db/database";
import { Prisma } from "@/lib/db/generated/client";
import { pgBoss, QUEUE, within } from "@/lib/db/pg-boss";
import { type JobKey, KINDS, MAX_ATTEMPTS, SILENT_FOR_MS } from "./job-rows";

export type BossState = keyof PgBoss.JobStates;

const ID_DIGITS = 12;
const idPrefix = (kind: JobKey["kind"]): string => `00000000-0000-0000-000${KINDS.indexOf(kind)}-`;

/** A row has one job, found by its number. Jobs that were sent together are taken in the order of these ids. */
const idOf = ({ kind, id }: JobKey): string => idPrefix(kind) + id.toString(16).padStart(ID_DIGITS, "0");

/** The unfinished rows of all kinds, each with the id of its job. */
const ROWS = Prisma.raw(
  KINDS.map(
    (kind) => `SELECT '${kind}' AS "kind", "id", "status", "heartbeatAt",
      ('${idPrefix(kind)}' || lpad(to_hex("id"), ${ID_DIGITS}, '0'))::uuid AS "jobId"
      FROM "${kind.charAt(0).toUpperCase()}${kind.slice(1)}" WHERE "status" IN ('queued', 'running') AND "versionId" IS NOT NULL`,
  ).join(" UNION ALL "),
);

const inside = (transaction: Transaction) => ({
  db: within((sql, values) => transaction.$queryRawUnsafe<unknown[]>(sql, ...values)),
});

let shared: Promise<PgBoss> | undefined;
function boss(): Promise<PgBoss> {
  shared ??= pgBoss(within(() => Promise.reject(new Error("pg-boss was called without a transaction"))));
  return shared;
}

/** Does nothing if the row has a job. `spent` is how many of its attempts are used up. */
export async function sendJob(key: JobKey, transaction: Transaction, spent = 0): Promise<void> {
  await (await boss()).send(
    QUEUE,
    { kind: key.kind, id: key.id },
    {
      id: idOf(key),
      priority: -KINDS.indexOf(key.kind),
      retryLimit: Math.max(0, MAX_ATTEMPTS - 1 - spent),
      expireInSeconds: SILENT_FOR_MS / 1000,
      ...inside(transaction),
    },
  );
}

export async function deleteJob(key: JobKey, transaction: Transaction): Promise<void> {
  await (await boss()).deleteJob(QUEUE, idOf(key), inside(transaction));
}

export async function fetchJob(transaction: Transaction): Promise<JobKey | undefined> {
  const { db } = inside(transaction);
  let asked: Promise<unknown> | undefined;
  const watched: PgBoss.Db = { executeSql: (sql, values) => (asked = db.executeSql(sql, values)) };
  // A job is due only after the transaction's start, which may lie before the job was sent.
  const [job] = await (await boss()).fetch<JobKey>(QUEUE, { db: watched, ignoreStartAfter: true });
  // pg-boss would pass a failure off as an empty queue.
  await asked;
  return job?.data;
}

export async function completeJob(key: JobKey, transaction: Transaction): Promise<void> {
  await (await boss()).complete(QUEUE, idOf(key), {}, inside(transaction));
}

/** pg-boss then decides whether it is tried again. */
export async function failAttempt(key: JobKey, transaction: Transaction): Promise<void> {
  await (await boss()).fail(QUEUE, idOf(key), { message: "Its process ended" }, inside(transaction));
}

/** Keeps others from taking, expiring or settling the job until the transaction ends. */
export async function lockJob(key: JobKey, transaction: Transaction): Promise<BossState | undefined> {
  const [job] = await transaction.$queryRaw<{ state: BossState }[]>`
    SELECT "state"::text FROM "pgboss_job" WHERE "name" = ${QUEUE} AND "id" = ${idOf(key)}::uuid FOR UPDATE`;
  return job?.state;
}

/** Has pg-boss expire the jobs that are silent, and put away those that ended long ago. */
export async function maintainJobs(transaction: Transaction): Promise<void> {
  // Two workers would lock the same jobs in different orders, and one round is enough.
  const [turn] = await transaction.$queryRaw<{ mine: boolean }[]>`
    SELECT pg_try_advisory_xact_lock(3, hashtext(current_schema())) AS "mine"`;
  if (!turn?.mine) return;
  // pg-boss 10 has no heartbeat and counts from a job's start, so that is moved up to the row's last sign of life.
  // By its age, since the database's clock need not agree with the workers'.
  await transaction.$executeRaw`
    UPDATE "pgboss_job" AS "job"
    SET "started_on" = greatest("started_on", now() - (${new Date().toISOString()}::timestamp - "heartbeatAt"))
    FROM (${ROWS}) AS "row" WHERE "name" = ${QUEUE} AND "job"."id" = "jobId" AND "state" = 'active'`;
  // Maintenance takes no `db` option, and sends several statements at once, which give no rows.
  const maintainer = await pgBoss(within((sql) => transaction.$executeRawUnsafe(sql).then(() => [])));
  await maintainer.maintain();
}

/** The rows that say something other than their job does, or that have none. */
export function rowsOutOfStep(transaction: Transaction): Promise<JobKey[]> {
  return transaction.$queryRaw<JobKey[]>`
    SELECT "kind", "row"."id" FROM (${ROWS}) AS "row"
    LEFT JOIN "pgboss_job" AS "job" ON "name" = ${QUEUE} AND "job"."id" = "jobId"
    WHERE "status" IS DISTINCT FROM CASE WHEN "state" < 'active' THEN 'queued' WHEN "state" = 'active' THEN 'running' END
    ORDER BY "row"."id"`;
}
