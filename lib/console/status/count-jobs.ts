import { requireRole } from "@/lib/console/actors/actor";
import { type JobKind, type JobStatus, KINDS, OF_A_VERSION, tableOf } from "@/lib/jobs/job-rows";

export interface JobCounts {
  kind: JobKind;
  counts: Record<JobStatus, number>;
}

/** How many jobs the stored versions have, on all machines. */
export async function countJobs(): Promise<JobCounts[]> {
  requireRole("administrator");
  const all: JobCounts[] = [];
  for (const kind of KINDS) {
    const counts = { queued: 0, running: 0, done: 0, failed: 0, cancelled: 0 };
    for (const { status, _count } of await tableOf(kind).groupBy({ by: "status", where: OF_A_VERSION, _count: true }))
      counts[status as JobStatus] = _count;
    all.push({ kind, counts });
  }
  return all;
}
