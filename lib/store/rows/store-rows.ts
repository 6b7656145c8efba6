import { setImmediate, setTimeout } from "node:timers/promises";
import { bulkInsert, type Row } from "@/lib/db/bulk-insert";
import type { Prisma } from "@/lib/db/generated/client";
import type { RowWriter } from "./row-writer";

/** In SQLite the web server stands still while it waits to write, so a job holds the database only for moments. */
export const ROWS_A_TRANSACTION = 1000;
/** For references and providers, which have fewer columns and indexes. */
export const SHORT_ROWS_A_TRANSACTION = 4000;

/** Moves rows from a list into their table. */
export async function storeRows(
  writer: RowWriter,
  table: Prisma.ModelName,
  rows: Row[],
  atOnce = ROWS_A_TRANSACTION,
): Promise<void> {
  while (rows.length > 0) {
    const some = rows.splice(0, rows.length < 2 * atOnce ? rows.length : atOnce);
    await writer.write((transaction) => bulkInsert(transaction, table, some));
    // A writer that waits gets its turn. And SQLite answers without the event loop turning, which alone frees its statements.
    await (rows.length > 0 ? setTimeout(5) : setImmediate());
  }
}
