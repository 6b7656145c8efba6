import { setImmediate } from "node:timers/promises";
import { getVersion } from "@/lib/console/versions/get-version";
import type { Configuration } from "@/lib/console/versions/version";
import { inputsOf, tidied } from "@/lib/console/versions/version-rows";
import type { Transaction } from "@/lib/db/database";
import { db } from "@/lib/db/database";
import { filesOf } from "@/lib/extraction/pipeline/files-of";
import type { Renaming } from "@/lib/extraction/settings/follow-moves";
import { filesNamedIn, findRenaming, namesFolders, renamed } from "@/lib/extraction/settings/follow-moves";
import type { ExtractionPlan } from "@/lib/extraction/settings/plan";
import { Moves } from "@/lib/inventory/moves";
import { deliveredFiles } from "@/lib/store/rows/delivered-files";
import { openSources } from "./open-sources";

/** The paths of a version's files. Nothing, if it is plain early on that all that are `wanted` are there. */
async function listFiles(
  versionId: number,
  plan: ExtractionPlan,
  wanted: string[] | undefined,
): Promise<string[] | undefined> {
  const awaited = wanted && new Set(wanted.map((path) => path.toLowerCase()));
  const paths: string[] = [];
  for (const source of await openSources(versionId))
    for await (const { path, kind } of filesOf(source, plan)) {
      if (kind === "file") paths.push(path);
      if (awaited?.delete(path.toLowerCase()) && awaited.size === 0) return undefined;
      // The job's heartbeat needs the event loop.
      if (paths.length % 1000 === 0) await setImmediate();
    }
  return paths;
}

/** Where the files and folders that a version's configuration names have gone since the version before. */
export async function followSettings(versionId: number, plan: ExtractionPlan): Promise<Renaming | undefined> {
  const named = filesNamedIn(plan);
  if (named.length === 0 && !namesFolders(plan)) return undefined;
  const earlier = await db().extraction.findFirst({
    where: {
      status: "done",
      version: { id: { lt: versionId }, application: { versions: { some: { id: versionId } } } },
    },
    orderBy: { versionId: "desc" },
    select: { id: true, plan: true },
  });
  if (!earlier) return undefined;
  const now = await listFiles(versionId, plan, namesFolders(plan) ? undefined : named);
  if (!now) return undefined;
  // A file may skip a delivery, so those that the earlier version still had settings for count as its own.
  const before = [...(await deliveredFiles(earlier.id)).keys(), ...filesNamedIn(JSON.parse(earlier.plan))];
  const renaming = findRenaming(plan, new Moves(before, now));
  // What was said of a file under its new name stands.
  const taken = new Set(named.map((path) => path.toLowerCase()));
  for (const [from, to] of renaming.files) if (taken.has(to.toLowerCase())) renaming.files.delete(from);
  return Object.values(renaming).some(({ size }) => size > 0) ? renaming : undefined;
}

/** Makes the new paths the version's own. Its configuration may have been changed since the extraction was queued. */
export async function storeRenaming(
  extractionId: number,
  versionId: number,
  renaming: Renaming,
  transaction: Transaction,
): Promise<void> {
  const { plan, inputs } = await transaction.extraction.findUniqueOrThrow({
    where: { id: extractionId },
    select: { plan: true, inputs: true },
  });
  const { configuration, sources } = await getVersion({ versionId }, transaction);
  const follow = (each: Configuration): Configuration => tidied(renamed(each, renaming));
  const [queued, sourceIds] = JSON.parse(inputs ?? inputsOf({ configuration, sources }));
  await transaction.extraction.update({
    where: { id: extractionId },
    data: {
      plan: JSON.stringify(renamed(JSON.parse(plan), renaming)),
      inputs: JSON.stringify([follow(queued), sourceIds]),
    },
  });
  await transaction.version.update({
    where: { id: versionId },
    data: { configuration: JSON.stringify(follow(configuration)) },
  });
}
