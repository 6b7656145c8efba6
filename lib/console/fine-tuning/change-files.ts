import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { toDumpRows } from "@/lib/console/review/list-dumps";
import type { changeFilesSchema, filesSchema } from "@/lib/console/schemas";
import { getExtractedVersion } from "@/lib/console/versions/get-version";
import { db } from "@/lib/db/database";
import { detectDump } from "@/lib/dump/detection/detect";
import { DEFAULT_DUMP_SETTINGS } from "@/lib/extraction/settings/default-settings";
import { settingsFor } from "@/lib/extraction/settings/plan";
import type { DumpSettings, FileSettings } from "@/lib/extraction/settings/settings";
import { changeConfiguration } from "./change-configuration";
import { samplesOf } from "./sample-file";

/** For each delivered file, the settings that a change starts from: its own, those that it was read with, or detected ones. */
export async function startingSettings({ versionId, paths }: z.infer<typeof filesSchema>): Promise<FileSettings[]> {
  requireRole("deliverer");
  const { configuration, content } = await getExtractedVersion({ versionId });
  const own = { pdsLibraries: [], dumps: configuration.dumps, exclude: [] };
  const known = new Map<string, DumpSettings | undefined>(
    paths.map((path) => [path, settingsFor(own, path)?.settings]),
  );
  const rows = await db().dump.findMany({ where: { extractionId: content.extractionId, members: { gt: 0 } } });
  for (const dump of await toDumpRows(rows.filter(({ path, delivered }) => known.has(delivered ?? path)))) {
    const path = dump.delivered ?? dump.path;
    known.set(path, known.get(path) ?? dump.settings);
  }
  for await (const [path, sample] of samplesOf(
    versionId,
    paths.filter((each) => !known.get(each)),
  ))
    known.set(path, detectDump(sample)?.settings);
  return [...known].map(([path, settings]) => ({ path, ...(settings ?? DEFAULT_DUMP_SETTINGS) }));
}

/** Says how some delivered files are to be read, in the place of whatever was said of them before. */
export async function changeFiles({ versionId, paths, reading }: z.infer<typeof changeFilesSchema>): Promise<void> {
  const chosen = new Map(paths.map((path) => [path.toLowerCase(), path]));
  const settings =
    reading.as === "dump"
      ? (await startingSettings({ versionId, paths: [...chosen.values()] })).map((each) => ({
          ...each,
          ...reading.changes,
          ...(reading.changes.memberExtension === "" && { memberExtension: undefined }),
        }))
      : [];
  const content = reading.as === "source" ? reading.content : reading.as === "other" ? ("none" as const) : undefined;
  const untouched = ({ path }: { path: string }): boolean => !chosen.has(path.toLowerCase());
  await changeConfiguration(versionId, ({ dumps, contents = [] }) => ({
    dumps: [...dumps.filter(untouched), ...settings].sort((a, b) => a.path.localeCompare(b.path)),
    contents: [
      ...contents.filter((each) => untouched(each) || (each.member !== undefined && !content)),
      ...(content ? [...chosen.values()].map((path) => ({ path, content })) : []),
    ],
  }));
}
