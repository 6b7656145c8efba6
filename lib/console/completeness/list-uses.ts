import * as z from "zod";
import { filterText, listSchema, type Page, pageOf, pageOfAll } from "@/lib/console/lists";
import { db } from "@/lib/db/database";
import type { Needed } from "@/lib/inventory/references/inventory";
import { blocked } from "@/lib/inventory/references/inventory";
import { KIND_IDS } from "@/lib/inventory/references/reference";
import { USE, type Use, unsatisfied, usesOf, type WithUses } from "./uses";
import { withFirstUses } from "./with-first-uses";

export const needListSchema = listSchema(["blocks", "users", "name", "kind"], { order: "desc" }).extend({
  q: filterText,
  kind: filterText,
});
export const useListSchema = listSchema(["path"]).extend({
  kind: z.enum(KIND_IDS).catch("copybook"),
  name: z.string().catch(""),
  variable: filterText,
});

/** A page of names, each with its first uses. */
export async function listNeeds<Need extends Needed>(
  extractionId: number,
  needs: Need[],
  list: z.infer<typeof needListSchema>,
  { variable = false, shown = 3 } = {},
): Promise<Page<WithUses<Need>>> {
  const wanted = list.q?.trim().toUpperCase() ?? "";
  const page = await pageOfAll(
    list,
    needs.filter(({ kind, name }) => name.includes(wanted) && kind === (list.kind || kind)),
    (need) => (list.sort === "blocks" ? blocked(need) + need.users / (need.users + 1) : need[list.sort]),
  );
  const rows: WithUses<Need>[] = [];
  for await (const row of withFirstUses(extractionId, page.rows, variable, shown)) rows.push(row);
  return { ...page, rows };
}

export async function listUses(
  extractionId: number,
  list: z.infer<typeof useListSchema>,
): Promise<Page<Use & { id: number }>> {
  const where = await unsatisfied(extractionId, list, Boolean(list.variable));
  return pageOf(list, db().reference.count({ where }), (range) =>
    db().reference.findMany({
      where,
      select: { id: true, ...USE },
      orderBy: [{ path: list.order }, { line: "asc" }],
      ...range,
    }),
  );
}

const MEMBERS_TO_CHOOSE_FROM = 200;

/** A page of variables and symbols, each with the names of the members that have it. */
export async function listUnresolved(
  extractionId: number,
  needs: Needed[],
  list: z.infer<typeof needListSchema>,
): Promise<Page<WithUses<Needed> & { members: string[] }>> {
  const page = await listNeeds(extractionId, needs, list, { variable: true });
  const rows: (WithUses<Needed> & { members: string[] })[] = [];
  for (const need of page.rows) {
    const paths = (await usesOf(extractionId, need, true, 3 * MEMBERS_TO_CHOOSE_FROM)).map(({ path }) => path);
    const members = await db().member.findMany({
      where: { extractionId, path: { in: [...new Set(paths)].slice(0, MEMBERS_TO_CHOOSE_FROM) } },
      select: { name: true },
    });
    rows.push({ ...need, members: [...new Set(members.map(({ name }) => name.toUpperCase()))].sort() });
  }
  return { ...page, rows };
}
