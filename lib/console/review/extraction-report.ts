import type { Download } from "@/lib/console/downloads/download";
import { textStream } from "@/lib/console/downloads/text-stream";
import { getExtractedVersion } from "@/lib/console/versions/get-version";
import type { VersionKey } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";
import { inBatches } from "@/lib/db/in-batches";
import { SEVERITIES } from "@/lib/findings";
import { jsonPieces } from "@/lib/json-pieces";

async function* shaped<Row>(rows: AsyncIterable<Row>, shape: (row: Row) => object): AsyncGenerator<object> {
  for await (const row of rows) yield shape(row);
}

/** The report that `pds-console extract --json` prints for the same delivery. */
export async function downloadExtractionReport(key: VersionKey): Promise<Download> {
  const { extractionId, summary } = (await getExtractedVersion(key)).content;
  const own = <Batch extends { where: object }, More>(batch: Batch, more?: More) => ({
    ...batch,
    where: { extractionId, ...batch.where, ...more },
  });
  const report = {
    dumps: shaped(
      inBatches("id", (batch) => db().dump.findMany(own(batch))),
      ({ id: _id, extractionId: _, settings, detected, delivered, ...dump }) => ({
        ...dump,
        settings: JSON.parse(settings),
        detected: detected || undefined,
        delivered: delivered ?? undefined,
      }),
    ),
    members: shaped(
      inBatches("id", (batch) => db().member.findMany(own(batch))),
      ({ name, path, content, lines, bytes, aliases, dump, statistics, typedBy, delivered }) => ({
        name,
        path,
        content,
        lines,
        bytes,
        aliases: aliases.split(" ").filter(Boolean),
        dump: dump || null,
        statistics: statistics ? JSON.parse(statistics) : undefined,
        typedBy: typedBy ?? undefined,
        delivered: delivered ?? undefined,
      }),
    ),
    carried: shaped(
      inBatches("id", (batch) => db().otherFile.findMany(own(batch, { reason: null }))),
      ({ path, bytes, unrecognised, delivered }) => ({
        path,
        bytes,
        unrecognised: unrecognised || undefined,
        delivered: delivered ?? undefined,
      }),
    ),
    excluded: shaped(
      inBatches("id", (batch) => db().otherFile.findMany(own(batch, { reason: { not: null } }))),
      ({ path, reason }) => ({ path, reason }),
    ),
    findings: shaped(
      inBatches("id", (batch) => db().finding.findMany(own(batch))),
      ({ id: _id, extractionId: _, rank, ...finding }) => ({
        severity: SEVERITIES[rank],
        ...Object.fromEntries(Object.entries(finding).filter(([, value]) => value !== null)),
      }),
    ),
    ...(summary.discovery ?? { projects: [], otherFolders: [], wrapper: null }),
  };
  return { name: "extraction.json", type: "application/json", body: textStream(jsonPieces(report)) };
}
