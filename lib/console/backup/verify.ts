import { requireRole } from "@/lib/console/actors/actor";
import { titleOf } from "@/lib/console/audit/audit";
import { getVersion } from "@/lib/console/versions/get-version";
import type { Version } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";
import { toPdsError } from "@/lib/errors";
import { sizeOfUpload } from "@/lib/store/originals";
import { faultsInPackage } from "@/lib/store/packaged-files";

export interface Verification {
  versions: number;
  files: number;
  faults: string[];
}

async function faultsOf({ id, content }: Version): Promise<string[]> {
  const originals = await db().source.findMany({ where: { versionId: id, uploadId: { not: null } } });
  const lost = originals.filter(({ uploadId, bytes }) => sizeOfUpload(uploadId ?? "") !== bytes);
  const inPackage = content
    ? await faultsInPackage(content.extractionId, content.summary).catch((error) => [toPdsError(error).message])
    : [];
  return [...inPackage, ...lost.map(({ name }) => `The original ${name} is gone, or has another size.`)];
}

/** Checks every file of every version against its hash. */
export async function verify(): Promise<Verification> {
  requireRole("administrator");
  const result: Verification = { versions: 0, files: 0, faults: [] };
  for (const { id: versionId } of await db().version.findMany({ select: { id: true } })) {
    const read = (): Promise<Version | undefined> => getVersion({ versionId }).catch(() => undefined);
    const version = await read();
    const faults = version ? await faultsOf(version) : [];
    // A running console may have deleted or replaced it meanwhile.
    if (!version || (faults.length > 0 && JSON.stringify(await read()) !== JSON.stringify(version))) continue;
    result.versions++;
    result.files += (version.content?.summary.members ?? 0) + (version.content?.summary.carried ?? 0);
    result.faults.push(...faults.map((fault) => `${titleOf(version)}: ${fault}`));
  }
  return result;
}
