import { requireRole } from "@/lib/console/actors/actor";
import { db, type Transaction } from "@/lib/db/database";
import { whileUnchanged } from "@/lib/db/while-unchanged";
import { PdsError } from "@/lib/errors";
import type { ExtractedVersion, Version, VersionKey } from "./version";
import { browsable, isExtracted } from "./version";
import { toVersion, WITH_DETAILS } from "./version-rows";

export async function getVersion(
  { versionId, applicationId }: VersionKey,
  database: Transaction = db(),
): Promise<Version> {
  requireRole("viewer");
  const row = await database.version.findUnique({ where: { id: versionId, applicationId }, include: WITH_DETAILS });
  if (!row) throw new PdsError("NOT_FOUND", "This version does not exist. It may have been deleted.");
  return toVersion(row);
}

const keptVersion = whileUnchanged((key: VersionKey) => getVersion(key));

/** The same object for all who ask until the database changes, so it must not be changed. */
export async function getSharedVersion(key: VersionKey): Promise<Version> {
  // It may have been read for someone else.
  requireRole("viewer");
  return keptVersion(key);
}

function withFiles(version: Version): ExtractedVersion {
  if (!isExtracted(version))
    throw new PdsError("NOT_FOUND", `${version.name} has no files until its extraction succeeds.`);
  return version;
}

export async function getExtractedVersion(key: VersionKey): Promise<ExtractedVersion> {
  return withFiles(await getVersion(key));
}

export async function getBrowsableVersion(key: VersionKey): Promise<ExtractedVersion> {
  return withFiles(browsable(await getVersion(key)));
}
