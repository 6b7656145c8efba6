import { existsSync } from "node:fs";
import { requireRole } from "@/lib/console/actors/actor";
import { checkpoint } from "@/lib/db/checkpoint";
import { copyTables } from "@/lib/db/copy-tables";
import { db } from "@/lib/db/database";
import { databaseUrl, describeUrl, isPostgresql, sqliteUrl } from "@/lib/db/database-url";
import { type Ask, migrate } from "@/lib/db/migrate";
import { PdsError } from "@/lib/errors";
import { databasePath } from "@/lib/store/data-folder";
import { checkInstallation, remarkInstallation } from "@/lib/store/mark";
import { migrateStore } from "@/lib/store/open-store";
import { announce } from "@/lib/store/presence";

async function requireEmpty(url: string, ask: Ask): Promise<void> {
  for (const table of ["AuditEvent", "Application"])
    if ((await ask(`SELECT 1 AS "one" FROM "${table}" LIMIT 1`)).length > 0)
      throw new PdsError(
        "CONFLICT",
        `${describeUrl(url)} is in use already, so nothing was moved. Name an empty database.`,
      );
}

/** Copies the data folder's SQLite database to the one in DATABASE_URL. The files stay where they are. Returns the number of rows. */
export async function moveToPostgresql({ root }: { root: string }): Promise<number> {
  requireRole("administrator");
  const [file, to] = [databasePath(), databaseUrl()];
  if (!isPostgresql(to)) throw new PdsError("USAGE", "Set DATABASE_URL to the PostgreSQL database to move to.");
  if (!existsSync(file))
    throw new PdsError("USAGE", `${file} does not exist. Name the console's data folder with --data.`);
  announce("move");
  const from = sqliteUrl(file);
  await migrateStore(root, from);
  await checkInstallation(from);
  await migrate(root, to, { admit: (ask) => requireEmpty(to, ask) });
  await requireEmpty(to, (sql) => db().$queryRawUnsafe(sql));
  await checkpoint("TRUNCATE", from);
  const rows = await copyTables(from, to);
  await remarkInstallation();
  return rows;
}
