import { db } from "@/lib/db/database";

/** How the latest backup, or the latest verifying, ended. */
export interface LastRun {
  at: string;
  faults: number;
  /** Where the backup is, or what was verified; after a failure, its cause. */
  detail: string;
}

type Key = "lastBackup" | "lastVerify";

export async function recordRun(key: Key, run: Omit<LastRun, "at">): Promise<void> {
  const value = JSON.stringify({ at: new Date().toISOString(), ...run });
  await db().setting.upsert({ where: { key }, create: { key, value }, update: { value } });
}

export async function lastRun(key: Key): Promise<LastRun | undefined> {
  const setting = await db().setting.findUnique({ where: { key } });
  return setting ? JSON.parse(setting.value) : undefined;
}
