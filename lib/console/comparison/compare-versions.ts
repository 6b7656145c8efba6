import * as z from "zod";
import { filterText, listSchema, type Page, pageOf } from "@/lib/console/lists";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { databaseUrl } from "@/lib/db/database-url";
import { Prisma } from "@/lib/db/generated/client";
import { joinedColumn } from "@/lib/db/joined-column";
import { CHANGES, type Change, type ComparedMember, type Comparison, compareMembers } from "@/lib/inventory/compare";
import { remembered } from "@/lib/remembered";

export const changeListSchema = listSchema(["kind", "path"]).extend({
  q: filterText,
  /** One kind, or `all`. By default, all but the unchanged. */
  kind: filterText,
  /** `compared` makes sequence numbers count. */
  numbers: filterText,
  with: z.coerce.number().int().optional().catch(undefined),
});

export interface Pair {
  version: ExtractedVersion;
  base: ExtractedVersion;
  ignoreNumbers?: boolean;
}

/** 96 bits of each hash tell texts apart, and halve what has to be read. */
const HASHES = Prisma.sql`substr("sha256", 1, 24) || substr(coalesce("cardHash", ''), 1, 24)`;
const FIELDS = Prisma.join(
  [
    Prisma.raw('"path"'),
    Prisma.raw('"dump"'),
    HASHES,
    Prisma.raw('"content"'),
    Prisma.sql`CASE WHEN "bytes" = 0 THEN 'empty' ELSE '' END`,
    Prisma.sql`replace("name", ${"\n"}, ' ')`,
  ],
  " || '\t' || ",
);

async function membersOf({ content }: ExtractedVersion): Promise<ComparedMember[]> {
  const rows = await joinedColumn(FIELDS, Prisma.sql`"Member" WHERE "extractionId" = ${content.extractionId}`);
  return rows.map((row) => {
    const [path = "", dump = "", hashes = "", content = "", empty, name = ""] = row.split("\t");
    return { path, name, content, empty: empty !== "", dump, text: hashes.slice(0, 24), cards: hashes.slice(-24) };
  });
}

/** An extraction never changes, and a user pages through one comparison at a time. */
const latest = new Map<string, Promise<Comparison>>();

export async function compareVersions({ version, base, ignoreNumbers = true }: Pair): Promise<Comparison> {
  const key = [databaseUrl(), base.content.extractionId, version.content.extractionId, ignoreNumbers].join();
  if (!latest.has(key)) latest.clear();
  return remembered(latest, key, async () =>
    compareMembers(await membersOf(base), await membersOf(version), ignoreNumbers),
  );
}

const pathOf = ({ before, after }: Change): string => after ?? before ?? "";

export function pageOfChanges({ changes }: Comparison, list: z.infer<typeof changeListSchema>): Promise<Page<Change>> {
  const wanted = list.q?.trim().toLowerCase() ?? "";
  const rank = (change: Change): number => (list.sort === "kind" ? CHANGES.indexOf(change.kind) : 0);
  const shown = changes
    .filter(({ kind }) => (list.kind ? list.kind === "all" || list.kind === kind : kind !== "unchanged"))
    .filter((change) => wanted === "" || pathOf(change).toLowerCase().includes(wanted))
    .sort((a, b) => rank(a) - rank(b) || (pathOf(a) < pathOf(b) ? -1 : 1));
  if (list.order === "desc") shown.reverse();
  return pageOf(list, shown.length, ({ skip, take }) => shown.slice(skip, skip + take));
}
