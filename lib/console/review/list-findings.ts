import type { z } from "zod";
import { filterText, listSchema, type Page, pageOf } from "@/lib/console/lists";
import { db } from "@/lib/db/database";
import type { Finding } from "@/lib/db/generated/client";
import { type FindingCode, MENDABLE, SEVERITIES, type Severity } from "@/lib/findings";

export const findingListSchema = listSchema(["rank", "code", "path"]).extend({
  severity: filterText,
  code: filterText,
});

export interface FindingRow extends Finding {
  code: FindingCode;
  severity: Severity;
  /** Other settings for its dump can mend it. */
  mendable: boolean;
}

export async function toFindingRows(rows: Finding[]): Promise<FindingRow[]> {
  const where = { extractionId: rows[0]?.extractionId ?? 0, path: { in: rows.map(({ path }) => path) } };
  const dumps = new Set((await db().dump.findMany({ where, select: { path: true } })).map(({ path }) => path));
  return rows.map((row) => {
    const code = row.code as FindingCode;
    const mendable = MENDABLE.includes(code) && (code === "UNRECOGNISED_DUMP" || dumps.has(row.path));
    return { ...row, code, severity: SEVERITIES[row.rank] ?? "info", mendable };
  });
}

export function listFindings(extractionId: number, list: z.infer<typeof findingListSchema>): Promise<Page<FindingRow>> {
  const rank = list.severity ? SEVERITIES.indexOf(list.severity as Severity) : undefined;
  const where = { extractionId, rank, code: list.code || undefined };
  return pageOf(list, db().finding.count({ where }), async (range) =>
    toFindingRows(
      await db().finding.findMany({ where, orderBy: [{ [list.sort]: list.order }, { id: "asc" }], ...range }),
    ),
  );
}
