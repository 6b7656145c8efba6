/** Counts that expire, which all servers share. They lie in the sign-in library's table, with their end as `lastRequest`. */
import { randomUUID } from "node:crypto";
import { db, type Transaction } from "@/lib/db/database";

export async function readTally(key: string): Promise<{ count: number; until: number } | undefined> {
  const row = await db().rateLimit.findFirst({ where: { key, lastRequest: { gt: Date.now() } } });
  return row ? { count: row.count, until: Number(row.lastRequest) } : undefined;
}

/** Adds one, and gives the sum. A tally that this begins lasts until `until`. */
export async function addToTally(key: string, until: number, transaction: Transaction): Promise<number> {
  const now = Date.now();
  // The library's own rows have the time of a request there, and are needed for some seconds after it.
  await transaction.rateLimit.deleteMany({
    where: { OR: [{ key, lastRequest: { lte: now } }, { lastRequest: { lt: now - 60_000 } }] },
  });
  const { count } = await transaction.rateLimit.upsert({
    where: { key },
    create: { id: randomUUID(), key, count: 1, lastRequest: until },
    update: { count: { increment: 1 } },
  });
  return count;
}
