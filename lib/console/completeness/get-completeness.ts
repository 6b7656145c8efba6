import type { ExtractedVersion } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import {
  type Completeness,
  compareMissing,
  judgeCompleteness,
  type MissingChange,
} from "@/lib/inventory/references/completeness";
import { expectationsFor } from "./expectations";

/** With today's vendor patterns and external names. Nothing, for a version that was extracted without references. */
export async function findCompleteness({ content, application }: ExtractedVersion): Promise<Completeness | undefined> {
  const row = await db().extraction.findUnique({ where: { id: content.extractionId }, select: { inventory: true } });
  if (!row?.inventory) return undefined;
  return judgeCompleteness(JSON.parse(row.inventory), await expectationsFor(application.id));
}

export async function getCompleteness(version: ExtractedVersion): Promise<Completeness> {
  const completeness = await findCompleteness(version);
  if (!completeness)
    throw new PdsError(
      "NOT_FOUND",
      `${version.name} was extracted without its references. Extract it again, or add a version.`,
    );
  return completeness;
}

/** `known` is the version's completeness, where the caller has read it. */
export async function findMissingChange(
  base: ExtractedVersion,
  version: ExtractedVersion,
  known?: Completeness,
): Promise<MissingChange | undefined> {
  const [before, after] = [await findCompleteness(base), known ?? (await findCompleteness(version))];
  return before && after && compareMissing(before.missing, after.missing);
}
