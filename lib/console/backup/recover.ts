import { requireRole } from "@/lib/console/actors/actor";
import { audit, titleOf } from "@/lib/console/audit/audit";
import { queueCheck } from "@/lib/console/completeness/check-again";
import { applicationNamed } from "@/lib/console/deliveries/add-delivery";
import { createVersion } from "@/lib/console/deliveries/add-version";
import { db, exclusively, type Transaction } from "@/lib/db/database";
import { folded } from "@/lib/extraction/pipeline/names/file-names";
import { ROWS } from "@/lib/store/data-folder";
import { relabel } from "@/lib/store/descriptions/describe";
import type { Label } from "@/lib/store/descriptions/label";
import {
  asOriginal,
  describing,
  freePackageName,
  hasItsRows,
  type LostFile,
  listLost,
  uploadIdOf,
} from "@/lib/store/descriptions/lost-versions";
import { storeRowFile } from "@/lib/store/descriptions/row-file";
import { sortFiles } from "@/lib/store/sweep";

export interface Recovered {
  title: string;
  /** With its members, findings, settings and decision. Otherwise it is only a file that waits to be extracted. */
  whole: boolean;
}

const UNDESCRIBED = "Recovered files";
/** A large version's rows take longer than a transaction usually may. */
const NO_LIMIT = { timeout: 2 ** 31 - 1 };

async function freeName(applicationId: number, wanted: string, transaction: Transaction): Promise<string> {
  for (let copy = 0; ; copy++) {
    const name = copy === 0 ? wanted : `${wanted} (recovered${copy > 1 ? ` ${copy}` : ""})`;
    if ((await transaction.version.count({ where: { applicationId, nameKey: folded(name) } })) === 0) return name;
  }
}

/** Always as a version of its own, so that nothing that the database holds is replaced. */
async function recoverVersion(file: LostFile, label: Label, originals: Set<string | undefined>): Promise<Recovered> {
  const packageName = await freePackageName(file);
  const { id, title } = await db().$transaction(async (transaction) => {
    const application = await applicationNamed(label.application, transaction);
    const name = await freeName(application.id, label.version.name, transaction);
    const { id: versionId } = await transaction.version.create({
      data: { ...label.version, name, nameKey: folded(name), applicationId: application.id },
    });
    const sourceIds = new Map<number, number>();
    for (const { id, uploadId, ...source } of label.sources) {
      const data = { ...source, versionId, uploadId: uploadId && originals.delete(uploadId) ? uploadId : null };
      sourceIds.set(id, (await transaction.source.create({ data })).id);
    }
    const [configuration, ids]: [unknown, number[]?] = JSON.parse(label.extraction.inputs ?? "[null]");
    const inputs = ids ? JSON.stringify([configuration, ids.map((each) => sourceIds.get(each) ?? 0)]) : null;
    const extraction = await transaction.extraction.create({
      data: { ...label.extraction, inputs, versionId, status: "done", package: packageName },
    });
    await storeRowFile(describing(packageName, ROWS), extraction.id, transaction);
    await audit("Recovered a version", titleOf({ application, name }), { after: file.name }, transaction);
    return { id: versionId, title: titleOf({ application, name }) };
  }, NO_LIMIT);
  await sortFiles();
  await relabel({ id });
  await exclusively((transaction) => queueCheck(id, transaction));
  return { title, whole: true };
}

async function recoverFile(file: LostFile): Promise<Recovered> {
  const source = { name: file.name, uploadId: await asOriginal(file), bytes: file.bytes };
  const title = await exclusively(async (transaction) => {
    const application = await applicationNamed(UNDESCRIBED, transaction);
    const name = await freeName(application.id, file.name.slice(0, 80), transaction);
    await createVersion(application, { name, auto: true }, source, transaction);
    return titleOf({ application, name });
  });
  await sortFiles();
  return { title, whole: false };
}

/** Makes a version again of all that was set aside. */
export async function recover(): Promise<Recovered[]> {
  requireRole("administrator");
  await sortFiles();
  const recovered: Recovered[] = [];
  const lost = listLost();
  const originals = new Set(lost.map(uploadIdOf));
  for (const file of lost)
    if (file.kind === "package" && file.label && (await hasItsRows(file)))
      recovered.push(await recoverVersion(file, file.label, originals));
  for (const file of listLost()) recovered.push(await recoverFile(file));
  return recovered;
}
