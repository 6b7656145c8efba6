import type PgBoss from "pg-boss";

/** One queue for all kinds of job, so that a priority orders them. */
export const QUEUE = "jobs";

/** Stands for the schema in pg-boss's statements, which cannot quote a name. The search path takes its place. */
const SCHEMA = "pds_schema";
const QUALIFIER = new RegExp(`${SCHEMA}\\.(%)?`, "g");
const NOT_OURS_TO_RUN = new RegExp(
  `^\\s*(BEGIN;|COMMIT;|SET LOCAL idle_in.*;|CREATE SCHEMA IF NOT EXISTS ${SCHEMA}\\s*;)`,
  "gm",
);

/**
 * Lets pg-boss work inside a transaction of ours, and in our schema, since a role may be unable to make another.
 * Its tables get the prefix `pgboss_` there, but for the partitions, which it names by a hash.
 */
export function within(run: (sql: string, values: unknown[]) => Promise<unknown[]>): PgBoss.Db {
  return {
    async executeSql(text, values = []) {
      const sql = text.replace(NOT_OURS_TO_RUN, "").replace(QUALIFIER, (_all, partition) => partition ?? "pgboss_");
      return { rows: await run(sql, values) };
    },
  };
}

/** It has no connections and no timers of its own. A console on SQLite never loads the library. */
export async function pgBoss(db: PgBoss.Db): Promise<PgBoss> {
  const { default: Boss } = await import("pg-boss");
  return new Boss({ db, schema: SCHEMA, supervise: false, schedule: false });
}

/** Makes pg-boss's tables and the queue, or brings them up to date. */
export async function installPgBoss(db: PgBoss.Db): Promise<void> {
  const boss = await (await pgBoss(db)).start();
  await boss.createQueue(QUEUE);
}
