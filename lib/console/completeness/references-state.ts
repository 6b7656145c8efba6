import { type ExtractedVersion, isBusy, isProvisional } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";
import { databaseUrl } from "@/lib/db/database-url";

/** Whether a version's references can be read. `key` changes whenever they do. */
export type ReferencesState = { state: "known"; key: string } | { state: "coming" | "none" };

/** A check replaces an extraction's references in place, and takes its inventory away meanwhile. */
export async function referencesState(version: ExtractedVersion): Promise<ReferencesState> {
  const { extractionId } = version.content;
  if (isProvisional(version)) return { state: "coming" };
  // Read anew, since a check may have ended after the version was read.
  const check = await db().check.findFirst({ where: { versionId: version.id }, orderBy: { id: "desc" } });
  if ((await db().extraction.count({ where: { id: extractionId, inventory: { not: null } } })) === 0)
    return { state: isBusy(check) ? "coming" : "none" };
  return { state: "known", key: [databaseUrl(), extractionId, check?.id, check?.finishedAt?.getTime()].join() };
}
