import type { Prisma } from "@/lib/db/generated/client";
import type { Summary } from "@/lib/store/rows/summarize";
import type { Configuration, Version, VersionDeployment, VersionJob, VersionState } from "./version";

export const WITH_DETAILS = {
  application: { select: { id: true, name: true } },
  sources: { orderBy: { id: "asc" } },
  extractions: { orderBy: { id: "desc" }, omit: { plan: true, inventory: true } },
  checks: { select: { status: true, error: true, finishedAt: true } },
  deployments: {
    orderBy: { id: "desc" },
    take: 1,
    select: { status: true, target: true, error: true, finishedAt: true },
  },
} as const;

/** In one order, and without what is off or empty, since `inputsOf` must give the text that earlier releases stored. */
export function tidied({
  dumps = [],
  exclude = [],
  omitted = [],
  auto,
  contents,
}: Partial<Configuration>): Configuration {
  return { dumps, exclude, omitted, ...(auto && { auto }), ...(contents?.[0] && { contents }) };
}

export const toConfiguration = (json: string): Configuration => tidied(JSON.parse(json));

/** What an extraction depends on, apart from the global libraries. Undoing a change gives the same text again. */
export function inputsOf({
  configuration,
  sources,
}: {
  configuration: Configuration;
  sources: { id: number }[];
}): string {
  return JSON.stringify([configuration, sources.map(({ id }) => id)]);
}

export function toVersion(row: Prisma.VersionGetPayload<{ include: typeof WITH_DETAILS }>): Version {
  const { id, name, createdAt, application, extractions } = row;
  const done = extractions.find(({ status }) => status === "done");
  const latest = extractions[0] === done ? undefined : extractions[0];
  const sources = row.sources.map(({ id, name, location, bytes, uploadId }) => ({
    id,
    name,
    location,
    bytes,
    kept: uploadId !== null,
  }));
  const configuration = toConfiguration(row.configuration);
  const summary: Summary | null = JSON.parse(done?.summary ?? "null");
  return {
    id,
    name,
    createdAt,
    date: row.date ?? createdAt.toISOString().slice(0, 10),
    state: row.state as VersionState,
    current: row.current,
    decision: row.decidedAt
      ? { by: row.decidedBy ?? "", at: row.decidedAt, comment: row.comment ?? "", overId: row.decidedOverId }
      : undefined,
    configuration,
    stale:
      done !== undefined &&
      (done.inputs ?? inputsOf({ configuration: toConfiguration("{}"), sources })) !==
        inputsOf({ configuration, sources }),
    diskBytes: sources.reduce((sum, { kept, bytes }) => sum + (kept ? (bytes ?? 0) : 0), summary?.packageBytes ?? 0),
    deployment: row.deployments[0] as VersionDeployment | undefined,
    check: row.checks[0] as Version["check"],
    application,
    sources,
    content:
      done && summary ? { extractionId: done.id, extractedAt: done.finishedAt ?? done.createdAt, summary } : undefined,
    job: latest && {
      id: latest.id,
      status: latest.status as VersionJob["status"],
      progress: JSON.parse(latest.progress ?? "null"),
      error: latest.error,
      content:
        latest.status === "running" && latest.summary
          ? { extractionId: latest.id, extractedAt: latest.createdAt, summary: JSON.parse(latest.summary) }
          : undefined,
    },
  };
}
