import { audit, titleOf } from "@/lib/console/audit/audit";
import type { Download } from "@/lib/console/downloads/download";
import { recordDownload } from "@/lib/console/downloads/download";
import { getBrowsableVersion, getExtractedVersion } from "@/lib/console/versions/get-version";
import type { VersionKey } from "@/lib/console/versions/version";
import { workspaceOf } from "@/lib/console/versions/workspace-of";
import { db } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import { type PackagedFile, packagedBytes } from "@/lib/store/packaged-files";
import { packageWith } from "@/lib/store/packaged-workspace";
import { wholePackage } from "@/lib/store/packages";
import { fileNameOf } from "@/lib/words";

export async function downloadVersion({ workspace, ...key }: VersionKey & { workspace?: boolean }): Promise<Download> {
  const version = await getExtractedVersion(key);
  const { extractionId, summary } = version.content;
  const bytes = summary.packageBytes;
  const [name, type] = [await recordDownload(version, workspace ? " workspace.zip" : ".zip"), "application/zip"];
  if (workspace) return { name, type, ...(await packageWith(extractionId, bytes, await workspaceOf(version))) };
  return { name, type, bytes, body: await wholePackage(extractionId, bytes) };
}

/** A member or a carried-over file, or its first `limit` bytes. */
export async function downloadFile({
  path,
  limit = Infinity,
  ...key
}: VersionKey & { path: string; limit?: number }): Promise<Download> {
  const version = await getBrowsableVersion(key);
  const { extractionId } = version.content;
  const file =
    (await db().member.findFirst({ where: { extractionId, path } })) ??
    (await db().otherFile.findFirst({ where: { extractionId, path, reason: null } }));
  if (!file) throw new PdsError("NOT_FOUND", `This version has no file at ${path}.`);
  // The viewer asks for a limited part.
  await audit(limit === Infinity ? "Downloaded" : "Viewed", titleOf(version), { after: path });
  const bytes = Math.min(file.bytes ?? 0, limit);
  const body = await packagedBytes(extractionId, file as PackagedFile, bytes);
  return { name: fileNameOf(path), type: "application/octet-stream", bytes, body };
}
