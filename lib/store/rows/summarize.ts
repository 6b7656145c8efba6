import { db } from "@/lib/db/database";
import { type FindingCode, SEVERITIES, type Severity } from "@/lib/findings";
import type { Discovery } from "@/lib/inventory/projects";

/** The totals of an extraction. They are stored with it, so that no page has to count. */
export interface Summary {
  members: number;
  lines: number;
  contents: { content: string; members: number; lines: number }[];
  /** Whether any member has ISPF statistics. */
  statistics: boolean;
  dumps: number;
  carried: number;
  excluded: number;
  /** Of the files carried over. Absent where a release that did not look into them extracted it. */
  unrecognised?: number;
  severities: Record<Severity, number>;
  findings: { code: FindingCode; severity: Severity; count: number }[];
  packageBytes: number;
  /** Absent where a release without discovery extracted it. */
  discovery?: Discovery;
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export async function summarize(extractionId: number, packageBytes: number): Promise<Summary> {
  const where = { extractionId };
  const byContent = await db().member.groupBy({ by: "content", where, _count: true, _sum: { lines: true } });
  const byCode = await db().finding.groupBy({
    by: ["rank", "code"],
    where,
    _count: true,
    orderBy: [{ rank: "asc" }, { code: "asc" }],
  });
  const contents = byContent
    .map(({ content, _count, _sum }) => ({ content, members: _count, lines: _sum.lines ?? 0 }))
    .sort((a, b) => b.lines - a.lines);
  const ofRank = (rank: number): number =>
    sum(byCode.filter((group) => group.rank === rank).map(({ _count }) => _count));
  return {
    members: sum(contents.map(({ members }) => members)),
    lines: sum(contents.map(({ lines }) => lines)),
    contents,
    statistics: (await db().member.count({ where: { extractionId, changed: { not: null } } })) > 0,
    dumps: await db().dump.count({ where }),
    carried: await db().otherFile.count({ where: { extractionId, reason: null } }),
    excluded: await db().otherFile.count({ where: { extractionId, reason: { not: null } } }),
    unrecognised: await db().otherFile.count({ where: { extractionId, unrecognised: true } }),
    severities: { error: ofRank(0), warning: ofRank(1), info: ofRank(2) },
    findings: byCode.map(({ code, rank, _count }) => ({
      code: code as FindingCode,
      severity: SEVERITIES[rank] ?? "info",
      count: _count,
    })),
    packageBytes,
  };
}
