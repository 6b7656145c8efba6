import { accessSync, constants, statSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { requireRole } from "@/lib/console/actors/actor";
import { db } from "@/lib/db/database";
import { causeOf } from "@/lib/errors";
import { dataFolder } from "@/lib/store/data-folder";
import { liesIn } from "./lies-in";

export interface SourceFolder {
  path: string;
  /** Why it cannot be used at present. */
  problem: string | undefined;
}

export interface SourceFolders {
  folders: SourceFolder[];
  /** PDS_SOURCE_ROOT names the only one. */
  fixed: boolean;
}

/** Both must be real paths. A folder is within itself. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

export function problemWithFolder(path: string): string | undefined {
  try {
    if (!statSync(path).isDirectory()) return "it is not a folder";
    accessSync(path, constants.R_OK | constants.X_OK);
    return liesIn(dataFolder(), path) ? "it is inside the console's data folder" : undefined;
  } catch (error) {
    return causeOf(error);
  }
}

export async function listSourceFolders(): Promise<SourceFolders> {
  requireRole("viewer");
  const root = process.env.PDS_SOURCE_ROOT;
  const rows = root ? [{ path: resolve(root) }] : await db().sourceFolder.findMany({ orderBy: { path: "asc" } });
  return { folders: rows.map(({ path }) => ({ path, problem: problemWithFolder(path) })), fixed: Boolean(root) };
}

/** For a dialog in which a source is picked. */
export async function listLocations(): Promise<string[]> {
  return (await listSourceFolders()).folders.map(({ path }) => path);
}
