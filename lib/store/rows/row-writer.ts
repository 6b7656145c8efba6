import type { Transaction } from "@/lib/db/database";

/** Writes an extraction's rows. A job's writer refuses once the job is no longer its own. */
export interface RowWriter {
  extractionId: number;
  write<T>(step: (transaction: Transaction) => Promise<T>): Promise<T>;
}
