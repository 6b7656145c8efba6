import type { z } from "zod";
import { filterText, listSchema, type Page, pageOf } from "@/lib/console/lists";
import { db } from "@/lib/db/database";
import type { Finding } from "@/lib/db/generated/client";
import { type FindingCode, MENDABLE, SEVERITIES, type Severity } from "@/lib/findings";

export const findingListSchema = listSchema(["rank", "code", "path"]).extend({
  path: filterText,
  severity: filterText,
  code: filterText,
});

export interface FindingRow extends Finding {
  code: FindingCode;
  severity: Severity;
  /** Other settings for its dump can mend it. */
  mendable: boolean;
  /** The path that its file came under. */
  delivered: string;
}

/** The first release stored advice that fits the command line alone. */
const reworded = (message: string): string =>
  message.replace(/, or use --auto on the command line\.$/, ", or turn detection on.");

export async function toFindingRows(rows: Finding[]): Promise<FindingRow[]> {
  const where = { extractionId: rows[0]?.extractionId ?? 0, path: { in: rows.map(({ path }) => path) } };
  const dumps = new Map(
    (await db().dump.findMany({ where, select: { path: true, delivered: true } })).map(({ path, delivered }) => [
      path,
      delivered,
    ]),
  );
  return rows.map((row) => {
    const code = row.code as FindingCode;
    const mendable = MENDABLE.includes(code) && (code === "UNRECOGNISED_DUMP" || dumps.has(row.path));
    return {
      ...row,
      message: reworded(row.message),
      delivered: dumps.get(row.path) ?? row.path,
      code,
      severity: SEVERITIES[row.rank] ?? "info",
      mendable,
    };
  });
}

export function listFindings(extractionId: number, list: z.infer<typeof findingListSchema>): Promise<Page<FindingRow>> {
  const rank = list.severity ? SEVERITIES.indexOf(list.severity as Severity) : undefined;
  const where = { extractionId, rank, code: list.code || undefined, path: list.path || undefined };
  return pageOf(list, db().finding.count({ where }), async (range) =>
    toFindingRows(
      await db().finding.findMany({ where, orderBy: [{ [list.sort]: list.order }, { id: "asc" }], ...range }),
    ),
  );
}
