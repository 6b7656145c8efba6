import { setImmediate } from "node:timers/promises";
import type { Transaction } from "@/lib/db/database";
import { db } from "@/lib/db/database";
import { Prisma } from "@/lib/db/generated/client";

const ROWS_AT_ONCE = 2000;

const EXTRACTION_TABLES: Prisma.ModelName[] = ["Member", "OtherFile", "Dump", "Finding", "Reference", "Provider"];

type Step = (database: Transaction) => Promise<number>;

/** In small steps, so that no request waits long for the database. */
export async function deleteRowsOf(
  extractionId: number,
  run = (step: Step): Promise<number> => step(db()),
  tables = EXTRACTION_TABLES,
): Promise<void> {
  for (const table of tables.map((name) => Prisma.raw(`"${name}"`))) {
    const some = Prisma.sql`SELECT "id" FROM ${table} WHERE "extractionId" = ${extractionId} LIMIT ${ROWS_AT_ONCE}`;
    while ((await run((database) => database.$executeRaw`DELETE FROM ${table} WHERE "id" IN (${some})`)) > 0)
      await setImmediate();
  }
}
