import type { z } from "zod";
import type { Page } from "@/lib/console/lists";
import { filterText, listSchema, pageOf } from "@/lib/console/lists";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";
import { Prisma } from "@/lib/db/generated/client";
import { FILTERED } from "@/lib/extraction/pipeline/member-files";
import type { TypedBy } from "@/lib/extraction/pipeline/recorders/records";
import type { FindingCode, Severity } from "@/lib/findings";
import { SEVERITIES, UNREAD } from "@/lib/findings";
import type { DumpRow } from "./list-dumps";
import { toDumpRows } from "./list-dumps";
import { pendingChanges } from "./pending-changes";

export const fileListSchema = listSchema(["doubt", "path", "members"]).extend({
  q: filterText,
  /** A key of `SHOWN`. */
  show: filterText,
});

/** From the most doubtful to the least. */
const DOUBTS = ["unread", "warned", "unrecognised", "guessed", "none"] as const;

/** One delivered file, and what became of it. */
export interface FileRow {
  kind: "dump" | "source" | "carried" | "excluded";
  /** Where it, or its folder of members, was written. */
  path: string;
  /** The path that it came under. */
  delivered: string;
  members: number;
  doubt: (typeof DOUBTS)[number];
  /** For source its content, and for an excluded file the reason. */
  detail: string | null;
  typedBy: TypedBy | null;
  dump: DumpRow | undefined;
  /** Its errors and warnings, the gravest first. */
  findings: { code: FindingCode; severity: Severity; count: number }[];
  /** The next extraction will read it otherwise. */
  pending: boolean;
}

const level = (doubt: FileRow["doubt"]): Prisma.Sql => Prisma.raw(String(DOUBTS.indexOf(doubt)));

const SHOWN = new Map([
  ["doubtful", Prisma.sql`"doubt" < ${level("none")}`],
  ["unread", Prisma.sql`"doubt" = ${level("unread")}`],
  ["unrecognised", Prisma.sql`"own" = ${level("unrecognised")}`],
  ...["dump", "source", "carried", "excluded"].map((kind) => [kind, Prisma.sql`"kind" = ${kind}`] as const),
]);

/** A dump that gave no member is carried over too, and is listed once. A member that its library left out is no file. */
function filesOf(extractionId: number): Prisma.Sql {
  const mine = Prisma.sql`"extractionId" = ${extractionId}`;
  const names = Prisma.sql`"path", coalesce("delivered", "path") AS "delivered"`;
  return Prisma.sql`(
    SELECT "file".*, CASE WHEN "noted"."doubt" < "own" THEN "noted"."doubt" ELSE "own" END AS "doubt" FROM (
      SELECT 'dump' AS "kind", ${names}, "members", NULL AS "detail", NULL AS "typedBy", ${level("none")} AS "own"
        FROM "Dump" WHERE ${mine}
      UNION ALL SELECT 'source', ${names}, 1, "content", "typedBy",
          CASE WHEN "typedBy" IN ('place', 'reference') THEN ${level("guessed")} ELSE ${level("none")} END
        FROM "Member" WHERE ${mine} AND "dump" = ''
      UNION ALL SELECT CASE WHEN "reason" IS NULL THEN 'carried' ELSE 'excluded' END, ${names}, 0, "reason", NULL,
          CASE WHEN "unrecognised" THEN ${level("unrecognised")} ELSE ${level("none")} END
        FROM "OtherFile" WHERE ${mine} AND coalesce("reason", '') <> ${FILTERED}
          AND "path" NOT IN (SELECT "path" FROM "Dump" WHERE ${mine})
    ) AS "file" LEFT JOIN (
      SELECT "path", min(CASE WHEN "code" IN (${Prisma.join(UNREAD)}) THEN ${level("unread")} ELSE ${level("warned")} END) AS "doubt"
        FROM "Finding" WHERE ${mine} AND "rank" < 2 GROUP BY "path"
    ) AS "noted" ON "noted"."path" = "file"."path"
  ) AS "files"`;
}

type Found = Pick<FileRow, "kind" | "path" | "delivered" | "detail" | "typedBy"> &
  Record<"members" | "doubt", number | bigint>;

async function described(version: ExtractedVersion, found: Found[]): Promise<FileRow[]> {
  const where = { extractionId: version.content.extractionId, path: { in: found.map(({ path }) => path) } };
  const dumps = await toDumpRows(await db().dump.findMany({ where }));
  const findings = await db().finding.groupBy({
    by: ["path", "rank", "code"],
    where: { ...where, rank: { lt: 2 } },
    _count: true,
    orderBy: [{ rank: "asc" }, { code: "asc" }],
  });
  const { concerns, mends } = await pendingChanges(version);
  return found.map(({ kind, path, delivered, detail, typedBy, members, doubt }) => {
    const own = findings
      .filter((each) => each.path === path)
      .map(({ code, rank, _count }) => ({
        code: code as FindingCode,
        severity: SEVERITIES[rank] ?? "info",
        count: _count,
      }));
    return {
      kind,
      path,
      delivered,
      detail,
      typedBy,
      members: Number(members),
      doubt: DOUBTS[Number(doubt)] ?? "none",
      dump: dumps.find((dump) => kind === "dump" && dump.path === path),
      findings: own,
      pending: concerns(delivered) || own.some(({ code }) => mends({ code, delivered })),
    };
  });
}

/** Every file of a delivery. By default those in doubt come first, and then the dumps. */
export async function listFiles(
  version: ExtractedVersion,
  list: z.infer<typeof fileListSchema>,
): Promise<Page<FileRow>> {
  const wanted = list.q?.trim().replaceAll("\0", "") ?? "";
  const conditions = [
    SHOWN.get(list.show ?? "") ?? Prisma.sql`1 = 1`,
    // The one test for a part of a text that both databases have, and that knows no wildcards.
    ...(wanted ? [Prisma.sql`replace(lower("delivered"), lower(${wanted}), '') <> lower("delivered")`] : []),
  ];
  const from = Prisma.sql`FROM ${filesOf(version.content.extractionId)} WHERE ${Prisma.join(conditions, " AND ")}`;
  const kinds = `CASE "kind" WHEN 'dump' THEN 0 WHEN 'source' THEN 1 WHEN 'carried' THEN 2 ELSE 3 END`;
  const keys = { doubt: ['"doubt"', kinds], path: [], members: ['"members"'] }[list.sort];
  const order = Prisma.raw(
    [...keys, 'lower("delivered")', '"path"', '"kind"'].map((key) => `${key} ${list.order}`).join(", "),
  );
  const [all] = await db().$queryRaw<{ count: bigint }[]>`SELECT count(*) AS "count" ${from}`;
  return pageOf(list, Number(all?.count), async ({ skip, take }) =>
    described(version, await db().$queryRaw<Found[]>`SELECT * ${from} ORDER BY ${order} LIMIT ${take} OFFSET ${skip}`),
  );
}
