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
import type { Addition } from "./packaged-workspace";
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

/** Writes a package's files, checked against their hashes, those that are `added`, and the marker. Returns all but that. */
export async function draftTree(
  draft: string,
  { extractionId, summary }: { extractionId: number; summary: Summary },
  markerText: string,
  added: Addition[],
): Promise<{ root: string; paths: string[] }> {
  const output = new FolderOutput(join(draft, "new"));
  const fd = await openPackage(extractionId);
  const paths: string[] = [];
  async function write(each: Addition): Promise<void> {
    const file = output.create(each.path);
    if ("text" in each) file.write(Buffer.from(each.text));
    const intact = "text" in each || (await isIntact(fd, each.copyOf, file.write));
    file.close();
    paths.push(each.path);
    if (!intact)
      throw new PdsError(
        "UNREADABLE_SOURCE",
        `${each.path} is damaged in the version's package, so nothing was deployed. Restore the data folder from a backup.`,
      );
  }
  try {
    for await (const packaged of packagedFiles(extractionId)) await write({ path: packaged.path, copyOf: packaged });
    if (paths.length !== summary.members + summary.carried)
      throw new PdsError("CANCELLED", "The version was deleted while it was deployed.");
    for (const each of [...added, { path: DEPLOYMENT_MARKER, text: markerText }]) await write(each);
  } finally {
    closeSync(fd);
  }
  return { root: output.root, paths: paths.slice(0, -1) };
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
