import { requireRole } from "@/lib/console/actors/actor";
import { type JobKind, KINDS, OF_A_VERSION, tableOf } from "@/lib/jobs/job-rows";

const STATUSES = ["running", "queued", "failed"] as const;
/** Of each kind and status. */
const LISTED = 10;

export interface OpenJob {
  kind: JobKind;
  id: number;
  status: (typeof STATUSES)[number];
  error: string | null;
  finishedAt: Date | null;
  version: { id: number; name: string; application: { id: number; name: string } };
}

/** The jobs that run, those that are next, and those that failed last. */
export async function listOpenJobs(): Promise<OpenJob[]> {
  requireRole("administrator");
  const named = { id: true, name: true } as const;
  const jobs: OpenJob[] = [];
  for (const status of STATUSES)
    for (const kind of KINDS) {
      const rows = await tableOf(kind).findMany({
        where: { status, ...OF_A_VERSION },
        select: {
          id: true,
          error: true,
          finishedAt: true,
          version: { select: { ...named, application: { select: named } } },
        },
        orderBy: { id: status === "failed" ? "desc" : "asc" },
        take: LISTED,
      });
      for (const { version, ...job } of rows) if (version) jobs.push({ ...job, kind, status, version });
    }
  return jobs;
}
