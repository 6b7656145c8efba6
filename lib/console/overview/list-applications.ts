import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import { filterText, listSchema, type Page, pageOfAll } from "@/lib/console/lists";
import type { Version } from "@/lib/console/versions/version";
import { toVersion, WITH_DETAILS } from "@/lib/console/versions/version-rows";
import { db } from "@/lib/db/database";
import { folded } from "@/lib/extraction/pipeline/names/file-names";

export const applicationListSchema = listSchema(["name", "versions"]).extend({ q: filterText });

export interface ApplicationRow {
  id: number;
  name: string;
  versions: number;
  latest: Version | undefined;
}

export async function listApplications(list: z.infer<typeof applicationListSchema>): Promise<Page<ApplicationRow>> {
  requireRole("viewer");
  const all = await db().application.findMany({ include: { _count: true } });
  const matching = all
    .filter(({ nameKey }) => nameKey.includes(folded(list.q?.trim() ?? "")))
    .map(({ id, name, _count }) => ({ id, name, versions: _count.versions }));
  const page = await pageOfAll(list, matching, (row) => row[list.sort]);
  const rows = page.rows.map(async (row) => {
    const latest = await db().version.findFirst({
      where: { applicationId: row.id },
      orderBy: { id: "desc" },
      include: WITH_DETAILS,
    });
    return { ...row, latest: latest ? toVersion(latest) : undefined };
  });
  return { ...page, rows: await Promise.all(rows) };
}
