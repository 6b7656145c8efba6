import { existsSync } from "node:fs";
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
export const packagePath = (extractionId: number): string => join(packagesFolder(), `${extractionId}.zip`);

export const databasePath = (): string => join(dataFolder(), DATABASE_FILE);

/** Makes a folder this process's data folder, without touching it. */
export function chooseDataFolder(folder: string): void {
  process.env.PDS_DATA_DIR = resolve(folder);
  setDefaultDatabase(sqliteUrl(databasePath()));
}

export function isDataFolder(folder: string): boolean {
  return existsSync(join(folder, "packages"));
}
