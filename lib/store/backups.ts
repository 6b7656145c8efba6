import { constants, copyFileSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { copySqlite, syncFile } from "@/lib/db/copy-sqlite";
import { copyTables } from "@/lib/db/copy-tables";
import { db } from "@/lib/db/database";
import { databaseUrl, isPostgresql, sqliteUrl } from "@/lib/db/database-url";
import { migrate } from "@/lib/db/migrate";
import { causeOf, PdsError } from "@/lib/errors";
import { claimEmptyFolder } from "@/lib/extraction/outputs/empty-folder";
import { DATABASE_FILE, dataFolder, installationPath, packagePath, secretPath, uploadPath } from "./data-folder";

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

/** A backup's database is an SQLite file, whichever the console runs on. */
async function snapshot(target: string, root: string): Promise<void> {
  if (!isPostgresql(databaseUrl())) return copySqlite(databaseUrl(), target);
  const rows = `${target}.rows`;
  await migrate(root, sqliteUrl(rows));
  await copyTables(databaseUrl(), sqliteUrl(rows));
  await db(sqliteUrl(rows)).$disconnect();
  await copySqlite(sqliteUrl(rows), target);
  for (const ending of ["", "-wal", "-shm"]) rmSync(rows + ending, { force: true });
}

/** The files that a copy of the database points to. */
async function filesOf(database: string): Promise<string[]> {
  const copied = db(sqliteUrl(database));
  const packages = await copied.extraction.findMany({
    where: { status: "done", versionId: { not: null } },
    select: { id: true },
  });
  const uploads = await copied.source.findMany({ select: { uploadId: true } });
  await copied.$disconnect();
  return [
    ...packages.map(({ id }) => packagePath(id)),
    ...uploads.flatMap(({ uploadId }) => (uploadId ? [uploadPath(uploadId)] : [])),
  ];
}

/**
 * Copies the database as it is at one moment, then the files that it points to, which never change.
 * Returns those that were gone: a version may be deleted meanwhile, so it first tries again.
 */
export function writeBackup({ folder, root }: { folder: string; root: string }): Promise<string[]> {
  return filling(folder, async () => {
    let gone: string[] = [];
    for (let attempt = 0; attempt === 0 || (gone.length > 0 && attempt < ATTEMPTS); attempt++) {
      await snapshot(join(folder, `${attempt}.${UNFINISHED}`), root);
      gone = [];
      for (const path of [
        ...(await filesOf(join(folder, `${attempt}.${UNFINISHED}`))),
        ...[secretPath(), installationPath()].filter(existsSync),
      ]) {
        const target = join(folder, relative(dataFolder(), path));
        try {
          if (!existsSync(target)) copy(path, target);
        } catch (error) {
          if (existsSync(path)) throw error;
          gone.push(path);
        }
      }
    }
    const snapshots = readdirSync(folder)
      .filter((name) => name.endsWith(UNFINISHED))
      .sort();
    renameSync(join(folder, snapshots.pop() ?? ""), join(folder, DATABASE_FILE));
    for (const name of snapshots) rmSync(join(folder, name));
    return gone;
  });
}

/** Copies a backup into an empty data folder. */
export function restoreBackup({ folder, data }: { folder: string; data: string }): Promise<void> {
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
  return filling(data, async () => {
    const files = readdirSync(folder, { recursive: true })
      .map(String)
      .filter((path) => path !== DATABASE_FILE && statSync(join(folder, path)).isFile());
    for (const path of files) copy(join(folder, path), join(data, path));
    copy(join(folder, DATABASE_FILE), join(data, UNFINISHED));
    renameSync(join(data, UNFINISHED), join(data, DATABASE_FILE));
  });
}
