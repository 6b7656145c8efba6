import { setImmediate } from "node:timers/promises";
import type { z } from "zod";
import type { exclusionsSchema, versionFileSchema } from "@/lib/console/schemas";
import { getVersion } from "@/lib/console/versions/get-version";
import { exclusionsOf } from "@/lib/extraction/settings/exclusions";
import { deliveredFiles } from "@/lib/store/rows/delivered-files";

export interface PatternCount {
  pattern: string;
  files: number;
  /** The members of those files, as far as they are extracted now. */
  members: number;
  example: string | undefined;
}

const SUGGESTED = 30;

const filesOfVersion = async (versionId: number): Promise<Map<string, number>> =>
  deliveredFiles((await getVersion({ versionId })).content?.extractionId ?? 0);

/** What each pattern would drop. A file that several match counts for the one that decides. */
export async function countExclusions({
  versionId,
  exclude,
}: z.infer<typeof exclusionsSchema>): Promise<PatternCount[]> {
  const patterns = exclude.filter((pattern) => pattern.trim() !== "" && !/^[#!]/.test(pattern));
  const counts = new Map<string | undefined, PatternCount>(
    patterns.map((pattern) => [pattern, { pattern, files: 0, members: 0, example: undefined }]),
  );
  const exclusion = exclusionsOf({ exclude });
  let seen = 0;
  for (const [path, members] of await filesOfVersion(versionId)) {
    if (++seen % 2000 === 0) await setImmediate();
    const count = counts.get(exclusion(path)?.pattern);
    if (!count) continue;
    count.files++;
    count.members += members;
    count.example ??= path;
  }
  return [...counts.values()];
}

/** Some of the delivered paths that hold a text, dumps first. */
export async function suggestFiles({ versionId, path }: z.infer<typeof versionFileSchema>): Promise<string[]> {
  const wanted = path.trim().toLowerCase();
  return [...(await filesOfVersion(versionId)).keys()]
    .filter((each) => each.toLowerCase().includes(wanted))
    .slice(0, SUGGESTED);
}
