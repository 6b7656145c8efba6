import { setImmediate } from "node:timers/promises";
import type { z } from "zod";
import type { exclusionsSchema, versionFileSchema } from "@/lib/console/schemas";
import { getVersion } from "@/lib/console/versions/get-version";
import { db } from "@/lib/db/database";
import { Prisma } from "@/lib/db/generated/client";
import { joinedColumn } from "@/lib/db/joined-column";
import { FILTERED } from "@/lib/extraction/pipeline/member-files";
import { exclusionsOf } from "@/lib/extraction/settings/exclusions";

export interface PatternCount {
  pattern: string;
  files: number;
  /** The members of those files, as far as they are extracted now. */
  members: number;
  example: string | undefined;
}

const SUGGESTED = 30;

/** The files of a version as they were delivered, excluded ones too, each with its number of members. */
async function deliveredFiles(versionId: number): Promise<Map<string, number>> {
  const extractionId = (await getVersion({ versionId })).content?.extractionId ?? 0;
  const dumps = await db().dump.findMany({ where: { extractionId }, select: { path: true, members: true } });
  const path = Prisma.raw('"path"');
  const loose = await joinedColumn(path, Prisma.sql`"Member" WHERE "extractionId" = ${extractionId} AND "dump" = ''`);
  const others = await joinedColumn(
    path,
    Prisma.sql`"OtherFile" WHERE "extractionId" = ${extractionId} AND coalesce("reason", '') <> ${FILTERED}`,
  );
  return new Map([
    ...dumps.map(({ path, members }) => [path, members] as const),
    ...others.map((each) => [each, 0] as const),
    ...loose.map((each) => [each, 1] as const),
  ]);
}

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
  for (const [path, members] of await deliveredFiles(versionId)) {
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
  return [...(await deliveredFiles(versionId)).keys()]
    .filter((each) => each.toLowerCase().includes(wanted))
    .slice(0, SUGGESTED);
}
