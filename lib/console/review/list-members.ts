import type { z } from "zod";
import { filterText, listSchema, type Page, pageOf } from "@/lib/console/lists";
import { db } from "@/lib/db/database";
import { databaseUrl } from "@/lib/db/database-url";
import type { Member, Prisma } from "@/lib/db/generated/client";
import { searchKey } from "@/lib/db/search-key";
import { idsOfNames } from "./name-index";
import { whereNamed } from "./name-pattern";

export type { Member };

export const memberListSchema = listSchema(["name", "content", "dump", "lines", "bytes", "changed", "findings"]).extend(
  {
    /** A part of a name, or a pattern with `*` and `?` for the whole of one. */
    q: filterText,
    content: filterText,
    /** A dump's path, or `/` for the files that came in none. */
    dump: filterText,
    /** `any`, or a severity. */
    findings: filterText,
  },
);

export type MemberList = z.infer<typeof memberListSchema>;

export function memberQuery(extractionId: number, { q, content, dump, findings, sort, order }: MemberList) {
  const where: Prisma.MemberWhereInput = {
    extractionId,
    ...(q?.trim() && whereNamed(searchKey(q.trim()))),
    content: content || undefined,
    dump: dump === "/" ? "" : dump || undefined,
    severity: findings === "any" ? { not: null } : findings || undefined,
  };
  // Each order is that of an index, read forwards or backwards.
  const byName = [{ nameKey: order }, { path: order }];
  const orderBy: Prisma.MemberOrderByWithRelationInput[] =
    sort === "name"
      ? byName
      : [
          sort === "changed"
            ? { changed: { sort: order, nulls: order === "asc" ? "first" : "last" } }
            : { [sort]: order },
          ...(sort === "content" || sort === "dump" ? byName : [{ id: order }]),
        ];
  return { where, orderBy };
}

const REMEMBERED_COUNTS = 1000;
/** A finished extraction never changes, and counting reads a whole index. */
const counts = new Map<string, number>();

async function countOf(where: Prisma.MemberWhereInput): Promise<number> {
  const key = databaseUrl() + JSON.stringify(where);
  if (counts.size >= REMEMBERED_COUNTS) counts.clear();
  const count = counts.get(key) ?? (await db().member.count({ where }));
  counts.set(key, count);
  return count;
}

/** The usual search, as a user types it: by name alone, and in the order of names. */
async function searchByName(extractionId: number, list: MemberList): Promise<Page<Member> | undefined> {
  const { q, content, dump, findings, sort, order } = list;
  if (!q?.trim() || content || dump || findings || sort !== "name") return undefined;
  const ids = idsOfNames(extractionId, searchKey(q.trim()));
  if (!ids) return undefined;
  if (order === "desc") ids.reverse();
  return pageOf(list, ids.length, async ({ skip, take }) => {
    const shown = ids.slice(skip, skip + take);
    const rows = await db().member.findMany({ where: { id: { in: shown } } });
    return rows.sort((a, b) => shown.indexOf(a.id) - shown.indexOf(b.id));
  });
}

/** `provisional` while the extraction runs, since it may still start over. */
export async function listMembers(extractionId: number, list: MemberList, provisional = false): Promise<Page<Member>> {
  const searched = provisional ? undefined : await searchByName(extractionId, list);
  if (searched) return searched;
  const query = memberQuery(extractionId, list);
  const total = await (provisional ? db().member.count({ where: query.where }) : countOf(query.where));
  return pageOf(list, total, async ({ skip, take: size }) => {
    // No more than there are, so that a search stops at its last match.
    const take = Math.min(size, total - skip);
    if (skip * 2 <= total) return db().member.findMany({ ...query, skip, take });
    const backwards = memberQuery(extractionId, { ...list, order: list.order === "asc" ? "desc" : "asc" });
    return (await db().member.findMany({ ...backwards, skip: total - skip - take, take })).reverse();
  });
}
