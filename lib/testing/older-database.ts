import { db } from "@/lib/db/database";
import { databaseUrl, isPostgresql } from "@/lib/db/database-url";

const TABLES = ["Application", "Version", "Source", "Extraction", "Member", "OtherFile", "Dump", "Finding"];

/** Remembers the versions in the database. What it returns makes the database hold those again, with the numbers of then. */
export async function keepDatabase() {
  const kept = [];
  for (const name of TABLES) kept.push([name, await db()[name[0].toLowerCase() + name.slice(1)].findMany()]);
  return async () => {
    await db().application.deleteMany();
    await db().extraction.deleteMany();
    for (const [name, rows] of kept) {
      await db()[name[0].toLowerCase() + name.slice(1)].createMany({ data: rows });
      const last = Math.max(0, ...rows.map(({ id }) => Number(id)));
      await db().$executeRawUnsafe(
        isPostgresql(databaseUrl())
          ? `SELECT setval(pg_get_serial_sequence('"${name}"', 'id'), ${last + 1}, false)`
          : `UPDATE sqlite_sequence SET seq = ${last} WHERE name = '${name}'`,
      );
    }
  };
}
