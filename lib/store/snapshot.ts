import { mkdtempSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { createClient } from "@libsql/client";
import { copySqlite } from "@/lib/db/copy-sqlite";
import { copyTables } from "@/lib/db/copy-tables";
import { db } from "@/lib/db/database";
import { databaseUrl, isPostgresql, sqliteUrl } from "@/lib/db/database-url";
import { migrate } from "@/lib/db/migrate";
import type { Original } from "./originals";

/** A package, or an original. */
export type ListedFile = { name: string; bytes: number } | Original;

async function copyPostgresql(target: string, root: string): Promise<void> {
  const folder = mkdtempSync(join(dirname(target), "rows-"));
  const rows = sqliteUrl(join(folder, "rows.db"));
  await migrate(root, rows);
  await copyTables(databaseUrl(), rows);
  await db(rows).$disconnect();
  await copySqlite(rows, target);
  try {
    rmSync(folder, { recursive: true });
  } catch {
    // Windows refuses while the driver holds the file. The backup is whole all the same.
  }
}

/** The driver keeps a file open after `close`, and Windows renames no open file. One that is detached is really closed. */
async function filesOf(database: string): Promise<ListedFile[]> {
  const client = createClient({ url: ":memory:" });
  try {
    await client.execute({ sql: `ATTACH ? AS "copy"`, args: [database] });
    const packages = await client.execute(
      `SELECT "package" AS "name", "summary" ->> 'packageBytes' AS "bytes" FROM "Extraction" WHERE "status" = 'done' AND "versionId" IS NOT NULL`,
    );
    const originals = await client.execute(
      `SELECT "name", "uploadId", "bytes", "sha256" FROM "Source" WHERE "uploadId" IS NOT NULL`,
    );
    await client.execute(`DETACH "copy"`);
    return [...packages.rows, ...originals.rows] as unknown as ListedFile[];
  } finally {
    client.close();
  }
}

/** Writes the database as it is at one moment to an SQLite file, whichever the console runs on. Gives the files that it points to. */
export async function snapshot(target: string, root: string): Promise<ListedFile[]> {
  await (isPostgresql(databaseUrl()) ? copyPostgresql(target, root) : copySqlite(databaseUrl(), target));
  return filesOf(target);
}
