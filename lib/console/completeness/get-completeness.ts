import type { ExtractedVersion, VersionContent } from "@/lib/console/versions/version";
import { isBusy } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";
import { Prisma } from "@/lib/db/generated/client";
import { joinedColumn } from "@/lib/db/joined-column";
import { PdsError } from "@/lib/errors";
import { SCANNED_BYTES } from "@/lib/extraction/scan-file";
import {
  type Completeness,
  compareMissing,
  judgeCompleteness,
  type MissingChange,
} from "@/lib/inventory/references/completeness";
import type { Coverage, Inventory } from "@/lib/inventory/references/inventory";
import { expectationsFor } from "./expectations";

/** The first release did not record what it had scanned. It left out these contents, and members that were too large. */
const UNSCANNED_AT_FIRST = ["assembler", "pli", "rexx", "other"];

async function coverageAtFirst({ extractionId, summary }: VersionContent): Promise<Coverage[]> {
  const large = await db().member.findMany({
    where: { extractionId, bytes: { gt: SCANNED_BYTES } },
    select: { content: true },
  });
  return summary.contents.map(({ content, members }) => {
    const notScanned = UNSCANNED_AT_FIRST.includes(content)
      ? members
      : large.filter((each) => each.content === content).length;
    return { content, scanned: members - notScanned, notScanned };
  });
}

/** With today's vendor patterns and external names. Nothing, for a version that was extracted without references, or is being checked. */
export async function findCompleteness({ content, application }: ExtractedVersion): Promise<Completeness | undefined> {
  const row = await db().extraction.findUnique({ where: { id: content.extractionId }, select: { inventory: true } });
  if (!row?.inventory) return undefined;
  const inventory: Inventory = JSON.parse(row.inventory);
  inventory.scanners ??= 1;
  inventory.coverage ??= await coverageAtFirst(content);
  return judgeCompleteness(inventory, await expectationsFor(application.id));
}

export async function getCompleteness(version: ExtractedVersion): Promise<Completeness> {
  const completeness = await findCompleteness(version);
  if (!completeness)
    throw new PdsError(
      "NOT_FOUND",
      isBusy(version.check)
        ? `${version.name} is being checked. Ask again when that has ended.`
        : `The references of ${version.name} are not known. Check it again.`,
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
  if (!before || !after) return undefined;
  const from = Prisma.sql`"Provider" WHERE "extractionId" = ${version.content.extractionId}`;
  const provided = before.missing.length > 0 ? await joinedColumn(Prisma.sql`"kind" || ' ' || "name"`, from) : [];
  return compareMissing(before.missing, after.missing, new Set(provided));
}
