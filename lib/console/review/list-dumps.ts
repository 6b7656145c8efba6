import { db } from "@/lib/db/database";
import type { Dump } from "@/lib/db/generated/client";
import type { DumpSettings } from "@/lib/extraction/settings/settings";
import type { Content } from "@/lib/inventory/contents";

export type DumpRow = Omit<Dump, "settings"> & { settings: DumpSettings };

export function toDumpRow(row: Dump): DumpRow {
  return { ...row, settings: JSON.parse(row.settings) };
}

/** Detection types each member by its own text. So for a detected dump, the content is the one that would give the same members. */
export async function toDumpRows(rows: Dump[]): Promise<DumpRow[]> {
  const dumps = rows.map(toDumpRow);
  for (const { extractionId, path, settings } of dumps.filter(({ detected }) => detected)) {
    const where = { extractionId, dump: path };
    const content = (await db().member.findFirst({ where, select: { content: true } }))?.content;
    const other = await db().member.findFirst({ where: { ...where, content: { not: content } }, select: { id: true } });
    if (content) settings.libraryContent = other ? "mixed" : (content as Content);
  }
  return dumps;
}

/** For a filter's choices. */
export async function listDumpPaths(extractionId: number): Promise<string[]> {
  const where = { extractionId, members: { gt: 0 } };
  return (await db().dump.findMany({ where, select: { path: true }, orderBy: { path: "asc" }, take: 1000 })).map(
    ({ path }) => path,
  );
}
