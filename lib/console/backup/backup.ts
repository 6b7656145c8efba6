import { resolve } from "node:path";
import { requireRole } from "@/lib/console/actors/actor";
import { PdsError, toPdsError } from "@/lib/errors";
import { restoreBackup, writeBackup } from "@/lib/store/backups";
import { counted } from "@/lib/words";
import { recordRun } from "./last-runs";

/** A backup that lacks a file, or holds a damaged one, is kept for the sake of the others, and is an error. */
export async function backup({ folder, root }: { folder: string; root: string }): Promise<void> {
  requireRole("administrator");
  try {
    const { gone, damaged } = await writeBackup({ folder, root });
    const faults = [
      ...(gone[0] ? [`lacks ${counted(gone.length, "file")} that the data folder has lost, first ${gone[0]}`] : []),
      ...(damaged[0] ? [`holds ${counted(damaged.length, "damaged file")}, first the copy of ${damaged[0]}`] : []),
    ];
    if (faults.length > 0)
      throw new PdsError(
        "UNREADABLE_SOURCE",
        `The backup in ${folder} ${faults.join(", and ")}. Keep your earlier backups, and run verify to see whose they are.`,
      );
  } catch (error) {
    await recordRun("lastBackup", { faults: 1, detail: toPdsError(error).message }).catch(() => {});
    throw error;
  }
  await recordRun("lastBackup", { faults: 0, detail: resolve(folder) });
}

export function restore(options: { folder: string; data: string }): Promise<void> {
  requireRole("administrator");
  return restoreBackup(options);
}
