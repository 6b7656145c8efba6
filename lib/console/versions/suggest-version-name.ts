import type { Transaction } from "@/lib/db/database";
import { db } from "@/lib/db/database";

/** The next of "Version 1", "Version 2" and so on. */
export async function suggestVersionName(
  { applicationId }: { applicationId: number },
  database: Transaction = db(),
): Promise<string> {
  const versions = await database.version.findMany({ where: { applicationId }, select: { nameKey: true } });
  const numbers = versions.map(({ nameKey }) => Number(/^version (\d{1,9})$/.exec(nameKey)?.[1] ?? 0));
  return `Version ${Math.max(versions.length, ...numbers) + 1}`;
}
