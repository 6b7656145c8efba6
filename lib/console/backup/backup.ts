import { requireRole } from "@/lib/console/actors/actor";
import { restoreBackup, writeBackup } from "@/lib/store/backups";

/** Returns the files that the data folder has lost, and that the backup therefore lacks. */
export function backup(options: { folder: string; root: string }): Promise<string[]> {
  requireRole("administrator");
  return writeBackup(options);
}

export function restore(options: { folder: string; data: string }): Promise<void> {
  requireRole("administrator");
  return restoreBackup(options);
}
