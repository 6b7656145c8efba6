import { db } from "./database";
import { databaseUrl, isPostgresql } from "./database-url";

/** Moves what SQLite has in its `-wal` file into the database's own. `PASSIVE` waits for nobody, and `TRUNCATE` empties the file. */
export async function checkpoint(mode: "PASSIVE" | "TRUNCATE", url: string = databaseUrl()): Promise<void> {
  if (!isPostgresql(url)) await db(url).$queryRawUnsafe(`PRAGMA wal_checkpoint(${mode})`);
}
