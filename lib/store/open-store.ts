import { accessSync, constants, mkdirSync } from "node:fs";
import { join } from "node:path";
import { databaseUrl } from "@/lib/db/database-url";
import { migrate } from "@/lib/db/migrate";
import { causeOf, PdsError } from "@/lib/errors";
import { LIMITS, type Limit, limitOf } from "@/lib/limits";
import { chooseDataFolder, dataFolder, packagesFolder, uploadsFolder } from "./data-folder";
import { checkInstallation } from "./mark";

/** Makes a data folder this process's own, and ready for use. `root` is where the program is installed. */
export async function openStore({ data, root }: { data: string; root: string }): Promise<void> {
  chooseDataFolder(data);
  // A mistyped limit is refused now, and not in the middle of a job.
  for (const limit of Object.keys(LIMITS)) limitOf(limit as Limit);
  try {
    for (const folder of [uploadsFolder(), packagesFolder()]) mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(dataFolder(), constants.W_OK);
  } catch (cause) {
    const message = `The data folder ${dataFolder()} cannot be written: ${causeOf(cause)}. Name another with --data.`;
    throw new PdsError("CANNOT_START", message, { cause });
  }
  await migrateStore(root);
  await checkInstallation();
}

/** Brings the database up to date, and keeps a copy of an SQLite one as it was. */
export function migrateStore(root: string, url: string = databaseUrl()): Promise<void> {
  return migrate(root, url, (migration) => join(dataFolder(), `console.before-${migration}.db`));
}
