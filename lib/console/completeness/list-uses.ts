import * as z from "zod";
import { filterText, listSchema, type Page, pageOf, pageOfAll } from "@/lib/console/lists";
import { db } from "@/lib/db/database";
import type { Prisma } from "@/lib/db/generated/client";
import { storable } from "@/lib/db/storable";
import type { Needed } from "@/lib/inventory/references/inventory";
import { blocked } from "@/lib/inventory/references/inventory";
import { KIND_IDS, type Named } from "@/lib/inventory/references/reference";

export const needListSchema = listSchema(["blocks", "users", "name", "kind"], { order: "desc" }).extend({
  q: filterText,
  kind: filterText,
});
export const useListSchema = listSchema(["path"]).extend({
  kind: z.enum(KIND_IDS).catch("copybook"),
  name: z.string().catch(""),
  variable: filterText,
});

export interface Use {
  path: string;
  line: number;
  /** What the name came through. */
  via: string | null;
}

export type WithUses<Need> = Need & { usedBy: Use[]; uses: number };

const USE = { path: true, line: true, via: true };

/** Selects the references to a name that nothing satisfies. A copybook may be there for one language and not for another. */
async function unsatisfied(
  extractionId: number,
  { kind, name: written }: Named,
  variable: boolean,
): Promise<Prisma.ReferenceWhereInput> {
  const name = storable(written);
  const where = { extractionId, kind, name, variable };
  const found =
    kind === "copybook" && !variable
      ? await db().provider.findMany({ where: { extractionId, kind, name }, select: { language: true } })
      : [];
  const lacking = [null, "pli", "assembler"].filter((language) => found.every((each) => each.language !== language));
  return found.length > 0 ? { ...where, OR: lacking.map((language) => ({ language })) } : where;
}

export async function usesOf(extractionId: number, named: Named, variable: boolean, take?: number): Promise<Use[]> {
  return db().reference.findMany({
    where: await unsatisfied(extractionId, named, variable),
    select: USE,
    orderBy: { id: "asc" },
    take,
  });
}

/** The first uses of a name, and how many there are in all. */
export async function firstUses(
  extractionId: number,
  named: Named,
  variable: boolean,
  take: number,
): Promise<WithUses<object>> {
  const usedBy = await usesOf(extractionId, named, variable, take);
  if (usedBy.length < take) return { usedBy, uses: usedBy.length };
  return { usedBy, uses: await db().reference.count({ where: await unsatisfied(extractionId, named, variable) }) };
}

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
  for (const need of page.rows) rows.push({ ...need, ...(await firstUses(extractionId, need, variable, shown)) });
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
