import { db } from "@/lib/db/database";
import { databaseUrl, isPostgresql } from "@/lib/db/database-url";
import { Prisma } from "@/lib/db/generated/client";
import { causeOf } from "@/lib/errors";
import { log } from "@/lib/log";

/** With fewer, even the worst plan is quick. */
const MANY_ROWS = 1000;

/**
 * To be called once an extraction's rows are in a table. PostgreSQL takes an extraction that its statistics have not
 * seen to have no rows, so any index will do, and a look-up of one path may read them all.
 */
export async function refreshStatistics(table: Prisma.ModelName, rows: number): Promise<void> {
  if (rows < MANY_ROWS || !isPostgresql(databaseUrl())) return;
  await db()
    .$transaction(async (transaction) => {
      // A vacuum may hold the table for hours.
      await transaction.$executeRaw`SET LOCAL statement_timeout = '10s'`;
      await transaction.$executeRaw`ANALYZE ${Prisma.raw(`"${table}"`)} ("extractionId")`;
    })
    .catch((error) => log.warn({ table, cause: causeOf(error) }, "A table's statistics could not be refreshed"));
}
