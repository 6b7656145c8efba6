import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { setDefaultDatabase, sqliteUrl } from "@/lib/db/database-url";

/** The server, its pages and its jobs all learn of the folder through the environment. */
export function dataFolder(): string {
  return resolve(process.env.PDS_DATA_DIR || "pds-data");
}

export const DATABASE_FILE = "console.db";
export const uploadsFolder = (): string => join(dataFolder(), "uploads");
export const packagesFolder = (): string => join(dataFolder(), "packages");
export const secretPath = (): string => join(dataFolder(), "secret");
export const installationPath = (): string => join(dataFolder(), "installation");
export const uploadPath = (uploadId: string): string => join(uploadsFolder(), uploadId);
export const packagePath = (name: string): string => join(packagesFolder(), name);
export const asideFolder = (): string => join(dataFolder(), "set-aside");

/** Release 0.1.0 deletes the files that it does not know, but only those named `12.zip`, or by an upload's id alone. */
export const KEPT = ".kept";
export const ORIGINAL_NAME = /^([0-9a-f]{32})(?:\.kept)?$/;
export const PACKAGE_NAME = /^[^.].*\.zip$/;
/** What a package's name is followed by in the two files that describe it. */
export const [LABEL, ROWS] = [".json", ".rows.gz"];

export function originalPath(uploadId: string): string {
  const kept = uploadPath(uploadId) + KEPT;
  return existsSync(kept) ? kept : uploadPath(uploadId);
}

/** None for a folder that is absent. */
export function namesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder) : [];
}

export const databasePath = (): string => join(dataFolder(), DATABASE_FILE);

/** Makes a folder this process's data folder, without touching it. */
export function chooseDataFolder(folder: string): void {
  process.env.PDS_DATA_DIR = resolve(folder);
  setDefaultDatabase(sqliteUrl(databasePath()));
}

export function isDataFolder(folder: string): boolean {
  return existsSync(join(folder, "packages"));
}
