import { getExtractedVersion } from "@/lib/console/versions/get-version";
import type { ExtractedVersion, Version } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";

export interface BaseChoice {
  id: number;
  name: string;
  current: boolean;
}

/** The application's other versions that have content, the newest first. */
export function listBases({ id, application }: Version): Promise<BaseChoice[]> {
  return db().version.findMany({
    where: { applicationId: application.id, id: { not: id }, extractions: { some: { status: "done" } } },
    select: { id: true, name: true, current: true },
    orderBy: { id: "desc" },
  });
}

/** The version to compare with: the one asked for, or else the current one, or else the one before. */
export async function chooseBase(version: Version, wantedId?: number | null): Promise<ExtractedVersion | undefined> {
  const bases = await listBases(version);
  const base =
    bases.find(({ id }) => id === wantedId) ??
    bases.find(({ current }) => current) ??
    bases.find(({ id }) => id < version.id);
  return base && getExtractedVersion({ versionId: base.id });
}
