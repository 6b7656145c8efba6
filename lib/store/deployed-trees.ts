import { closeSync, existsSync, renameSync, rmSync } from "node:fs";
import { readdir, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { db } from "@/lib/db/database";
import { readSetting } from "@/lib/db/settings";
import { PdsError } from "@/lib/errors";
import { FolderOutput } from "@/lib/extraction/outputs/folder-output";
import { syncFolder } from "@/lib/extraction/outputs/package-output";
import { DEPLOYMENT_MARKER } from "@/lib/extraction/settings/exclusions";
import { consoleId } from "./mark";
import { isIntact, packagedFiles } from "./packaged-files";
import { openPackage } from "./packages";
import type { Summary } from "./rows/summarize";

export const draftName = ({ id, attempt }: { id: number; attempt: number }): string =>
  `.pds-draft-${id}-${attempt}-${consoleId()}`;

/** Deletes what deployments that died or were overtaken left in the deployment folder. */
export async function sweepDrafts(): Promise<void> {
  const folder = await readSetting("deploymentFolder");
  for (const name of folder ? await readdir(folder).catch(() => []) : []) {
    const [, id, attempt, owner = consoleId()] = /^\.pds-draft-(\d{1,9})-(\d{1,9})(?:-(.+))?$/.exec(name) ?? [];
    if (
      id &&
      owner === consoleId() &&
      (await db().deployment.count({ where: { id: Number(id), attempt: Number(attempt), status: "running" } })) === 0
    )
      await rm(join(folder, name), { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Writes a package's files, checked against their hashes, and the marker. */
export async function draftTree(
  draft: string,
  { extractionId, summary }: { extractionId: number; summary: Summary },
  markerText: string,
): Promise<void> {
  const output = new FolderOutput(join(draft, "new"));
  const fd = await openPackage(extractionId);
  let written = 0;
  try {
    for await (const packaged of packagedFiles(extractionId)) {
      const { path } = packaged;
      const file = output.create(path);
      const intact = await isIntact(fd, packaged, file.write);
      file.close();
      written++;
      if (!intact)
        throw new PdsError(
          "UNREADABLE_SOURCE",
          `${path} is damaged in the version's package, so nothing was deployed. Restore the data folder from a backup.`,
        );
    }
  } finally {
    closeSync(fd);
  }
  if (written !== summary.members + summary.carried)
    throw new PdsError("CANCELLED", "The version was deleted while it was deployed.");
  const marker = output.create(DEPLOYMENT_MARKER);
  marker.write(Buffer.from(markerText));
  marker.close();
}

/** Puts a drafted tree in the place of the deployed one, which goes with the draft. */
export function publishTree(draft: string, target: string): void {
  const [fresh, old] = [join(draft, "new"), join(draft, "old")];
  if (existsSync(target)) renameSync(target, old);
  try {
    renameSync(fresh, target);
  } catch (error) {
    if (existsSync(old)) renameSync(old, target);
    throw error;
  }
  syncFolder(dirname(target));
}

export function discardDraft(draft: string): void {
  rmSync(draft, { recursive: true, force: true, maxRetries: 3 });
}
