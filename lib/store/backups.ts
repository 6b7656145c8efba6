import {
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import { setTimeout } from "node:timers/promises";
import { syncFile } from "@/lib/db/copy-sqlite";
import { causeOf, PdsError } from "@/lib/errors";
import { claimEmptyFolder } from "@/lib/extraction/outputs/empty-folder";
import {
  asideFolder,
  DATABASE_FILE,
  dataFolder,
  installationPath,
  LABEL,
  namesIn,
  originalPath,
  packagePath,
  ROWS,
  secretPath,
} from "./data-folder";
import { faultOfOriginal } from "./originals";
import { isWholePackage } from "./packages";
import { BEAT_MS, forgetUsers, requireUnused } from "./presence";
import { type ListedFile, snapshot } from "./snapshot";

const ATTEMPTS = 3;
/** The database gets its real name last, so a backup that was cut off is never taken for a whole one. */
const UNFINISHED = "unfinished.db";

function copy(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true, mode: 0o700 });
  copyFileSync(from, to, constants.COPYFILE_FICLONE);
  syncFile(to);
}

/** Fills a folder that must be empty or absent, and empties it again on failure. */
async function filling<T>(folder: string, fill: () => Promise<T>): Promise<T> {
  const claim = claimEmptyFolder(folder, 0o700);
  try {
    return await fill();
  } catch (cause) {
    claim.restore();
    throw cause instanceof PdsError
      ? cause
      : new PdsError("CANNOT_WRITE", `${folder} cannot be written: ${causeOf(cause)}. Mend that and try again.`, {
          cause,
        });
  }
}

export interface BackupFaults {
  /** The files that the data folder has lost. */
  gone: string[];
  /** Those whose copies are not as they were stored. */
  damaged: string[];
}

async function isIntactCopy(file: ListedFile, path: string): Promise<boolean> {
  if ("uploadId" in file) return (await faultOfOriginal(file, path)) === undefined;
  const fd = openSync(path, "r");
  return isWholePackage(fd, file.bytes).finally(() => closeSync(fd));
}

/**
 * Copies the database as it is at one moment, then the files that it points to, which never change, and checks the copies.
 * A file may be gone because its version was deleted meanwhile, so it first tries again.
 */
export function writeBackup({ folder, root }: { folder: string; root: string }): Promise<BackupFaults> {
  const placeOf = (path: string): string => join(folder, relative(dataFolder(), path));
  function copied(path: string): boolean {
    try {
      if (!existsSync(placeOf(path))) copy(path, placeOf(path));
      return true;
    } catch (error) {
      if (existsSync(path)) throw error;
      return false;
    }
  }
  return filling(folder, async () => {
    const database = join(folder, UNFINISHED);
    const intact = new Map<string, boolean>();
    let faults: BackupFaults = { gone: [], damaged: [] };
    for (let attempt = 0; attempt === 0 || (faults.gone.length > 0 && attempt < ATTEMPTS); attempt++) {
      faults = { gone: [], damaged: [] };
      const files = await snapshot(database, root);
      const pathOf = (file: ListedFile): string =>
        "uploadId" in file ? originalPath(file.uploadId ?? "") : packagePath(file.name);
      const wanted = new Set(files.map(pathOf));
      // The copy of what was deleted meanwhile would come back as a stray.
      for (const path of intact.keys())
        for (const ending of wanted.has(path) ? [] : ["", LABEL, ROWS]) rmSync(placeOf(path) + ending, { force: true });
      for (const file of files) {
        const path = pathOf(file);
        if (!copied(path)) {
          faults.gone.push(path);
          continue;
        }
        if (!intact.has(path)) intact.set(path, await isIntactCopy(file, placeOf(path)));
        if (!intact.get(path)) faults.damaged.push(path);
        if (!("uploadId" in file)) for (const ending of [LABEL, ROWS]) copied(path + ending);
      }
    }
    for (const name of namesIn(asideFolder()))
      if (statSync(join(asideFolder(), name), { throwIfNoEntry: false })?.isFile()) copied(join(asideFolder(), name));
    for (const path of [secretPath(), installationPath()]) copied(path);
    renameSync(database, join(folder, DATABASE_FILE));
    return faults;
  });
}

/** Copies a backup into an empty data folder. */
export async function restoreBackup({ folder, data }: { folder: string; data: string }): Promise<void> {
  if (!existsSync(join(folder, DATABASE_FILE)))
    throw new PdsError(
      "UNREADABLE_SOURCE",
      `${folder} is no backup, or one that was cut off: it has no ${DATABASE_FILE}. Name the folder that backup wrote.`,
    );
  if (process.env.DATABASE_URL)
    throw new PdsError(
      "USAGE",
      `restore writes ${DATABASE_FILE} into the data folder. Unset DATABASE_URL, and use move-to-postgresql afterwards.`,
    );
  // A console whose folder has just been emptied shows itself again at its next beat.
  await setTimeout(1.5 * BEAT_MS);
  for (const each of [data, folder]) requireUnused(each);
  forgetUsers(data);
  return filling(data, async () => {
    const files = readdirSync(folder, { recursive: true })
      .map(String)
      .filter((path) => path !== DATABASE_FILE && statSync(join(folder, path)).isFile());
    for (const path of files) copy(join(folder, path), join(data, path));
    copy(join(folder, DATABASE_FILE), join(data, UNFINISHED));
    renameSync(join(data, UNFINISHED), join(data, DATABASE_FILE));
  });
}
