import { requireRole } from "@/lib/console/actors/actor";
import { type LastRun, lastRun } from "@/lib/console/backup/last-runs";

export type LastRuns = Record<"backup" | "verify", LastRun | undefined>;

/** How these two commands last ended, on any machine. */
export async function getLastRuns(): Promise<LastRuns> {
  requireRole("administrator");
  return { backup: await lastRun("lastBackup"), verify: await lastRun("lastVerify") };
}
