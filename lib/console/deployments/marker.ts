import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Application } from "@/lib/console/applications/get-application";
import type { Version } from "@/lib/console/versions/version";
import { db, type Transaction } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { folded, safeFileName } from "@/lib/extraction/pipeline/names/file-names";
import { DEPLOYMENT_MARKER } from "@/lib/extraction/settings/exclusions";
import { consoleId } from "@/lib/store/mark";

/** Names that start with a dot are kept for drafts. */
export function folderNameOf({ name }: Application): string {
  return safeFileName(name).replace(/^\./, "_");
}

/** Says which version a deployed folder holds, and that the console made it. */
export function markerOf({ id, name, date, application }: Version): string {
  return `${JSON.stringify({ deployedBy: "pds-console", console: consoleId(), application, version: { id, name, date } }, null, 2)}\n`;
}

interface Marker {
  /** Absent where release 0.1.0 wrote it. */
  console?: string;
  application: { id: number };
}

function markerIn(folder: string): Marker | undefined {
  try {
    const marker = JSON.parse(readFileSync(join(folder, DEPLOYMENT_MARKER), "utf8"));
    return marker.deployedBy === "pds-console" && Number.isInteger(marker.application.id) ? marker : undefined;
  } catch {
    return undefined;
  }
}

export const isForeign = (marker: Marker): boolean => marker.console !== undefined && marker.console !== consoleId();

/** The deployed trees in a folder, and the one that it is itself. */
export function deployedIn(folder: string): { name: string; marker: Marker }[] {
  return [folder, ...readdirSync(folder).map((name) => join(folder, name))].flatMap((name) => {
    const marker = markerIn(name);
    return marker ? [{ name, marker }] : [];
  });
}

/** Throws unless the place is free, or holds a deployment that no other application needs. */
export async function checkReplaceable(
  target: string,
  application: Application,
  database: Transaction = db(),
): Promise<void> {
  const stats = lstatSync(target, { throwIfNoEntry: false });
  if (!stats) return;
  const marker = stats.isDirectory() ? markerIn(target) : undefined;
  if (!marker || isForeign(marker))
    throw new PdsError(
      "CONFLICT",
      `${target} was not made by ${marker ? "this console" : "PDS Console"}, so it was left as it is. Move it away or rename the application, then retry.`,
    );
  const { id } = marker.application;
  const owner = id === application.id ? null : await database.application.findUnique({ where: { id } });
  if (owner && folded(folderNameOf(owner)) === folded(basename(target)))
    throw new PdsError(
      "CONFLICT",
      `${target} holds the application ${owner.name}, and was left as it is. Rename one of the two, then retry.`,
    );
}
