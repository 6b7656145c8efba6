import { findCompleteness } from "@/lib/console/completeness/get-completeness";
import { toDumpRow } from "@/lib/console/review/list-dumps";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";
import { inBatches } from "@/lib/db/in-batches";
import type { ExtractionPlan } from "@/lib/extraction/settings/plan";
import { SEVERITIES } from "@/lib/findings";
import { packagedFiles } from "@/lib/store/packaged-files";
import { getVerdict } from "./get-verdict";

async function* findingsOf(extractionId: number) {
  const select = { id: true, code: true, message: true, path: true, member: true, line: true };
  for (const [rank, severity] of SEVERITIES.entries())
    for await (const { id: _, ...finding } of inBatches("id", ({ where, ...batch }) =>
      db().finding.findMany({ where: { extractionId, rank, ...where }, select, ...batch }),
    ))
      yield { severity, ...finding };
}

async function* excludedOf(extractionId: number) {
  for await (const { path, reason } of inBatches("id", ({ where, ...batch }) =>
    db().otherFile.findMany({ where: { extractionId, reason: { not: null }, ...where }, ...batch }),
  ))
    yield { path, reason };
}

/** The lists that can be long are read as they are written out. */
export async function gatherDeliveryReport(version: ExtractedVersion) {
  const { name, date, state, current, decision, sources, content } = version;
  const { extractionId, extractedAt, summary } = content;
  const { plan } = await db().extraction.findUniqueOrThrow({ where: { id: extractionId }, select: { plan: true } });
  const completeness = await findCompleteness(version);
  const dumps = await db().dump.findMany({ where: { extractionId }, orderBy: { path: "asc" } });
  return {
    application: version.application.name,
    version: { name, date, state, current, extractedAt },
    decision: decision ? { by: decision.by, at: decision.at, comment: decision.comment } : null,
    sources: sources.map(({ name, location, bytes }) => ({ name, location, bytes })),
    verdict: await getVerdict(version, completeness),
    missing: completeness?.missing ?? [],
    supplied: completeness?.supplied ?? [],
    unresolved: completeness?.unresolved ?? [],
    contents: summary.contents,
    projects: summary.discovery?.projects ?? [],
    settings: JSON.parse(plan) as ExtractionPlan,
    dumps: dumps.map(toDumpRow).map(({ id: _id, extractionId: _extractionId, ...dump }) => dump),
    findings: findingsOf(extractionId),
    excluded: excludedOf(extractionId),
    files: (async function* () {
      for await (const { path, bytes, sha256, member } of packagedFiles(extractionId))
        yield {
          path,
          bytes,
          sha256,
          ...(member && { name: member.name, content: member.content, lines: member.lines }),
        };
    })(),
  };
}

export type DeliveryReport = Awaited<ReturnType<typeof gatherDeliveryReport>>;
