import type { z } from "zod";
import { requireRole } from "@/lib/console/actors/actor";
import type { Page } from "@/lib/console/lists";
import { filterText, listSchema, pageOfAll } from "@/lib/console/lists";
import type { Version } from "@/lib/console/versions/version";
import { toVersion, WITH_DETAILS } from "@/lib/console/versions/version-rows";
import { getAssessments } from "@/lib/console/workflow/get-assessment";
import type { Assessment } from "@/lib/console/workflow/verdict";
import { db } from "@/lib/db/database";
import { folded } from "@/lib/extraction/pipeline/names/file-names";

export const applicationListSchema = listSchema(["name", "versions", "members", "missing"]).extend({
  q: filterText,
  /** Of the latest version: an outcome. */
  verdict: filterText,
  /** Of the latest version: `some` or `none`. */
  members: filterText,
  /** Of the latest version: `some`, `none` or `unknown`. */
  missing: filterText,
});

type List = z.infer<typeof applicationListSchema>;

export interface ApplicationRow {
  id: number;
  name: string;
  versions: number;
  latest?: Version | undefined;
  assessment?: Assessment | undefined;
}

const AT_ONCE = 500;

async function withLatest(rows: ApplicationRow[]): Promise<ApplicationRow[]> {
  const latest = new Map<number, Version>();
  for (let at = 0; at < rows.length; at += AT_ONCE) {
    const where = { applicationId: { in: rows.slice(at, at + AT_ONCE).map(({ id }) => id) } };
    const ids = (await db().version.groupBy({ by: "applicationId", where, _max: { id: true } })).flatMap(
      ({ _max }) => _max.id ?? [],
    );
    for (const row of await db().version.findMany({ where: { id: { in: ids } }, include: WITH_DETAILS }))
      latest.set(row.applicationId, toVersion(row));
  }
  const assessments = await getAssessments([...latest.values()]);
  return rows.map((row) => ({
    ...row,
    latest: latest.get(row.id),
    assessment: assessments.get(latest.get(row.id)?.id ?? 0),
  }));
}

function passes({ assessment }: ApplicationRow, { verdict, members, missing }: List): boolean {
  const amount = (count: number | undefined): string => (count === undefined ? "unknown" : count > 0 ? "some" : "none");
  return (
    (!verdict || verdict === assessment?.outcome) &&
    (!members || members === amount(assessment?.members ?? 0)) &&
    (!missing || missing === amount(assessment?.missing))
  );
}

export async function listApplications(list: List): Promise<Page<ApplicationRow>> {
  requireRole("viewer");
  const { sort } = list;
  const all = await db().application.findMany({ include: { _count: true } });
  const named = all
    .filter(({ nameKey }) => nameKey.includes(folded(list.q?.trim() ?? "")))
    .map(({ id, name, _count }): ApplicationRow => ({ id, name, versions: _count.versions }));
  const keyOf = (row: ApplicationRow): unknown =>
    sort === "name" || sort === "versions" ? row[sort] : row.assessment?.[sort];
  if (list.verdict || list.members || list.missing || sort === "members" || sort === "missing")
    return pageOfAll(
      list,
      (await withLatest(named)).filter((row) => passes(row, list)),
      keyOf,
    );
  // Only those that are shown have to be judged.
  const page = await pageOfAll(list, named, keyOf);
  return { ...page, rows: await withLatest(page.rows) };
}

export async function listApplicationNames(): Promise<string[]> {
  requireRole("viewer");
  return (await db().application.findMany({ select: { name: true }, orderBy: { nameKey: "asc" } })).map(
    ({ name }) => name,
  );
}
