import type { z } from "zod";
import { listSchema, type Page, pageOf } from "@/lib/console/lists";
import { db } from "@/lib/db/database";
import type { Dump } from "@/lib/db/generated/client";
import type { DumpSettings } from "@/lib/extraction/settings/settings";

export const dumpListSchema = listSchema(["path", "members"], { size: 10 });

export type DumpRow = Omit<Dump, "settings"> & { settings: DumpSettings };

export function toDumpRow(row: Dump): DumpRow {
  return { ...row, settings: JSON.parse(row.settings) };
}

export function listDumps(extractionId: number, list: z.infer<typeof dumpListSchema>): Promise<Page<DumpRow>> {
  const where = { extractionId };
  return pageOf(list, db().dump.count({ where }), async (range) =>
    (await db().dump.findMany({ where, orderBy: [{ [list.sort]: list.order }, { id: "asc" }], ...range })).map(
      toDumpRow,
    ),
  );
}

/** For a filter's choices. */
export async function listDumpPaths(extractionId: number): Promise<string[]> {
  const where = { extractionId, members: { gt: 0 } };
  return (await db().dump.findMany({ where, select: { path: true }, orderBy: { path: "asc" }, take: 1000 })).map(
    ({ path }) => path,
  );
}
