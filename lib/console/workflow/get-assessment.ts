import { hash } from "node:crypto";
import { getVendorPatterns } from "@/lib/console/completeness/expectations";
import type { ExtractedVersion, Version } from "@/lib/console/versions/version";
import { isExtracted } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";
import { getVerdict } from "./get-verdict";
import type { Assessment } from "./verdict";

/** Raised when the same evidence would be judged or worded otherwise. */
const RULES = 1;

/** For each application, a hash of all that the verdicts of its versions rest on. */
async function keysOf(applicationIds: number[]): Promise<Map<number, string>> {
  const shared = [RULES, await getVendorPatterns()];
  const done = { where: { status: "done" }, select: { id: true, finishedAt: true } };
  const select = {
    id: true,
    name: true,
    current: true,
    decidedOverId: true,
    decidedAt: true,
    extractions: done,
    checks: { select: { id: true, status: true } },
  };
  const applications = await db().application.findMany({
    where: { id: { in: applicationIds } },
    select: { id: true, versions: { select, orderBy: { id: "asc" } }, externalNames: { orderBy: { id: "asc" } } },
  });
  return new Map(applications.map((each) => [each.id, hash("sha256", JSON.stringify([shared, each]))]));
}

const AT_ONCE = 200;

/** The verdicts in short, by version. Each takes a comparison of all members, so it is kept until its evidence changes. */
export async function getAssessments(versions: Version[]): Promise<Map<number, Assessment>> {
  const assessments = new Map<number, Assessment>();
  const extracted = versions.filter(isExtracted);
  while (extracted.length > 0) {
    const some = extracted.splice(0, AT_ONCE);
    const keys = await keysOf(some.map(({ application }) => application.id));
    const rows = await db().version.findMany({
      where: { id: { in: some.map(({ id }) => id) } },
      select: { id: true, assessment: true },
    });
    for (const version of some) {
      // The version may have been read before it last changed.
      const key = [keys.get(version.application.id), version.content.extractionId, version.state].join();
      const [keptKey, kept] = JSON.parse(rows.find(({ id }) => id === version.id)?.assessment ?? "[]");
      assessments.set(version.id, keptKey === key ? kept : await assessAnew(version, key));
    }
  }
  return assessments;
}

async function assessAnew(version: ExtractedVersion, key: string): Promise<Assessment> {
  const { outcome, reasons, members, missing } = await getVerdict(version);
  const assessment = { outcome, reasons, members, missing };
  // A page must open on a full disk too, where nothing can be kept.
  await db()
    .version.updateMany({ where: { id: version.id }, data: { assessment: JSON.stringify([key, assessment]) } })
    .catch(() => {});
  return assessment;
}

/** Nothing for a version without content. */
export async function getAssessment(version: Version): Promise<Assessment | undefined> {
  return (await getAssessments([version])).get(version.id);
}
