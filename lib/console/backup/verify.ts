import { requireRole } from "@/lib/console/actors/actor";
import { titleOf } from "@/lib/console/audit/audit";
import { getVersion } from "@/lib/console/versions/get-version";
import type { Version } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";
import { toPdsError } from "@/lib/errors";
import { faultOfOriginal } from "@/lib/store/originals";
import { faultsInPackage } from "@/lib/store/packaged-files";
import { listAside } from "@/lib/store/set-aside";
import { sortFiles } from "@/lib/store/sweep";
import { counted } from "@/lib/words";
import { recordRun } from "./last-runs";

export interface Verification {
  versions: number;
  files: number;
  faults: string[];
  /** Originals of which only the size could be checked. */
  unhashed: number;
  setAside: number;
}

export const checkedInWords = ({ files, versions, faults }: Verification): string =>
  `${counted(files, "file")} in ${counted(versions, "version")} checked: ${counted(faults.length, "fault")}.`;

async function faultsOf({ id, content }: Version): Promise<string[]> {
  const originals = await db().source.findMany({ where: { versionId: id, uploadId: { not: null } } });
  const changed: string[] = [];
  for (const original of originals) changed.push((await faultOfOriginal(original)) ?? "");
  const inPackage = content
    ? await faultsInPackage(content.extractionId, content.summary).catch((error) => [toPdsError(error).message])
    : [];
  return [...inPackage, ...changed.filter(Boolean)];
}

/** Checks every file and every original of every version against its hash. */
export async function verify(): Promise<Verification> {
  requireRole("administrator");
  await sortFiles();
  const unhashed = await db().source.count({ where: { uploadId: { not: null }, sha256: null } });
  const result: Verification = { versions: 0, files: 0, faults: [], unhashed, setAside: listAside().length };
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
  await recordRun("lastVerify", {
    faults: result.faults.length,
    detail: [checkedInWords(result), ...result.faults.slice(0, 3)].join(" "),
  });
  return result;
}
