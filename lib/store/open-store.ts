import { accessSync, constants, mkdirSync } from "node:fs";
import { join } from "node:path";
import { checkpoint } from "@/lib/db/checkpoint";
import { databaseUrl } from "@/lib/db/database-url";
import { asFirstQuery } from "@/lib/db/first-query";
import { migrate } from "@/lib/db/migrate";
import { causeOf, PdsError } from "@/lib/errors";
import { LIMITS, type Limit, limitOf } from "@/lib/limits";
import { chooseDataFolder, dataFolder, packagesFolder, uploadsFolder } from "./data-folder";
import { checkBeforeMigrating, checkInstallation, requireDatabase } from "./mark";
import { announce } from "./presence";

function makeFolders(...folders: string[]): void {
  try {
    for (const folder of folders) mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(dataFolder(), constants.W_OK);
  } catch (cause) {
    const message = `The data folder ${dataFolder()} cannot be written: ${causeOf(cause)}. Name another with --data.`;
    throw new PdsError("CANNOT_START", message, { cause });
  }
}

export interface StoreOptions {
  data: string;
  /** Where the program is installed. */
  root: string;
  /** See `checkInstallation`. */
  adopt?: boolean | undefined;
  /** This process serves or runs jobs. */
  stays?: boolean;
}

/** Makes a data folder this process's own, and ready for use. */
export async function openStore({ data, root, adopt, stays }: StoreOptions): Promise<void> {
  chooseDataFolder(data);
  // A mistyped limit is refused now, and not in the middle of a job.
  for (const limit of Object.keys(LIMITS)) limitOf(limit as Limit);
  if (!adopt) requireDatabase();
  makeFolders(dataFolder());
  if (stays) announce("server");
  await migrateStore(root, databaseUrl(), adopt);
  await asFirstQuery(() => checkInstallation(databaseUrl(), adopt));
  makeFolders(uploadsFolder(), packagesFolder());
}

/** Leaves all of an SQLite database in its own file, so that a copy of that file is a copy of the database. */
export function closeStore(): Promise<void> {
  return checkpoint("TRUNCATE");
}

/** Brings the database up to date unless it is a stranger's, and keeps a copy of an SQLite one as it was. */
export function migrateStore(root: string, url: string = databaseUrl(), adopt = false): Promise<void> {
  return migrate(root, url, {
    admit: (ask) => checkBeforeMigrating(url, ask, adopt),
    copyPath: (migration) => join(dataFolder(), `console.before-${migration}.db`),
  });
}
