import { realpathSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { requireRole } from "@/lib/console/actors/actor";
import type { Place } from "@/lib/console/schemas";
import { unreadable } from "@/lib/sources/entry";
import { dataFolder } from "@/lib/store/data-folder";
import { resolvePlace } from "./resolve-place";

const SHOWN = 500;

export interface FolderListing {
  entries: { name: string; folder: boolean }[];
  /** How many more match than are listed. */
  more: number;
}

/** The folders and then the files in a place, without links. `filter` narrows a long list. */
export async function browseFolder({ filter, ...place }: Place & { filter: string }): Promise<FolderListing> {
  requireRole("deliverer");
  const real = await resolvePlace(place);
  const data = realpathSync(dataFolder());
  const all = await readdir(real, { withFileTypes: true }).catch((error) => {
    throw unreadable(join(place.location, place.path), error);
  });
  const entries = all
    .filter((entry) => (entry.isDirectory() || entry.isFile()) && join(real, entry.name) !== data)
    .filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase()))
    .map((entry) => ({ name: entry.name, folder: entry.isDirectory() }))
    .sort((a, b) => Number(b.folder) - Number(a.folder) || a.name.localeCompare(b.name));
  return { entries: entries.slice(0, SHOWN), more: Math.max(0, entries.length - SHOWN) };
}
