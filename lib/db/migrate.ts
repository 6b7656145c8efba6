import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createClient } from "@libsql/client";
import { causeOf, PdsError } from "@/lib/errors";
import { copySqlite } from "./copy-sqlite";
import { BUSY_TIMEOUT_MS } from "./database";
import { databaseSetting, databaseUrl, describeUrl, isPostgresql } from "./database-url";
import { installPgBoss, within } from "./pg-boss";
import { readAddress } from "./postgresql-address";
import { connectTo } from "./postgresql-connect";
import { findSchema } from "./postgresql-schema";

/** Prisma's own table, so that its tools see the same history. */
const history = (moment: string): string => `CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
  "id" TEXT PRIMARY KEY NOT NULL, "checksum" TEXT NOT NULL, "finished_at" ${moment}, "migration_name" TEXT NOT NULL,
  "logs" TEXT, "rolled_back_at" ${moment}, "started_at" ${moment} NOT NULL DEFAULT current_timestamp,
  "applied_steps_count" INTEGER NOT NULL DEFAULT 0)`;
const APPLIED = `SELECT "migration_name" FROM "_prisma_migrations"`;

/** The migrations that a database lacks, each with the statement that records it. */
function missingFrom(applied: Record<string, unknown>[], folder: string, url: string): { name: string; sql: string }[] {
  const done = applied.map((row) => String(row.migration_name));
  const known = readdirSync(folder).filter((name) => /^\d\w+$/.test(name));
  if (done.some((name) => !known.includes(name)))
    throw new PdsError("CANNOT_START", `${describeUrl(url)} was made by a newer PDS Console. Upgrade this one.`);
  return known
    .sort()
    .filter((name) => !done.includes(name))
    .map((name) => {
      const sql = readFileSync(join(folder, name, "migration.sql"), "utf8");
      const record = `INSERT INTO "_prisma_migrations" ("id", "checksum", "finished_at", "migration_name", "applied_steps_count")
      VALUES ('${randomUUID()}', '${createHash("sha256").update(sql).digest("hex")}', current_timestamp, '${name}', 1)`;
      return { name, sql: `${sql}\n${record};` };
    });
}

/** Reads a database of any age. A table that it does not have yet has no rows. */
export type Ask = (sql: string) => Promise<Record<string, unknown>[]>;

interface Precautions {
  /** Sees the database before a migration changes it, and throws to leave it as it is. */
  admit?: (ask: Ask) => Promise<void>;
  /** Where an SQLite database is then copied to. */
  copyPath?: (migration: string) => string;
}

function noRowsIfNoTable(error: unknown): [] {
  if (causeOf(error).includes("no such table")) return [];
  throw error;
}

async function migrateSqlite(folder: string, url: string, { admit, copyPath }: Precautions): Promise<void> {
  const client = createClient({ url, timeout: BUSY_TIMEOUT_MS });
  await client.execute("PRAGMA journal_mode = WAL");
  const transaction = await client.transaction("write");
  try {
    await transaction.execute(history("DATETIME"));
    const { rows } = await transaction.execute(APPLIED);
    const missing = missingFrom(rows, folder, url);
    if (missing[0]) await admit?.((sql) => transaction.execute(sql).then((result) => result.rows, noRowsIfNoTable));
    // This transaction keeps other writers out, and has changed nothing yet.
    if (missing[0] && rows.length > 0 && copyPath) await copySqlite(url, copyPath(missing[0].name));
    for (const { sql } of missing) await transaction.executeMultiple(sql);
    await transaction.commit();
  } finally {
    transaction.close();
    client.close();
  }
}

async function migratePostgresql(folder: string, url: string, { admit }: Precautions): Promise<void> {
  const address = readAddress(url);
  // Silence is no fault here: rewriting a large table takes its time.
  const { client } = await connectTo(address);
  try {
    // Of processes that start together, one migrates and the others wait here.
    await client.query("BEGIN; SELECT pg_advisory_xact_lock(2)");
    const { name } = await findSchema(client, address.schema);
    // IF NOT EXISTS would need the right to make one, even where it exists.
    if ((await client.query("SELECT FROM pg_namespace WHERE nspname = $1", [name])).rowCount === 0)
      await client.query(`CREATE SCHEMA ${client.escapeIdentifier(name)}`);
    await client.query(`SET LOCAL search_path = ${client.escapeIdentifier(name)}; ${history("TIMESTAMPTZ")}`);
    const { rows } = await client.query(APPLIED);
    const missing = missingFrom(rows, folder, url);
    if (missing[0]) await admit?.(async (sql) => (rows.length > 0 ? (await client.query(sql)).rows : []));
    for (const { sql } of missing) await client.query(sql);
    await installPgBoss(within(async (sql, values) => (await client.query(sql, values)).rows));
    await client.query("COMMIT");
  } finally {
    await client.end();
  }
}

/** Brings a database up to date, in one transaction. Prisma's engine would do it, but has to be downloaded. `root` is where the program is installed. */
export async function migrate(root: string, url: string = databaseUrl(), precautions: Precautions = {}): Promise<void> {
  try {
    if (isPostgresql(url)) await migratePostgresql(join(root, "prisma", "migrations-postgresql"), url, precautions);
    else await migrateSqlite(join(root, "prisma", "migrations"), url, precautions);
  } catch (cause) {
    if (cause instanceof PdsError) throw cause;
    const message = `The database ${describeUrl(url)} cannot be opened: ${causeOf(cause)}. It was left as it is. Check --data and ${databaseSetting()}.`;
    throw new PdsError("CANNOT_START", message, { cause });
  }
}
