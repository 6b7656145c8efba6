import { Gauge, Registry } from "prom-client";
import { requireRole } from "@/lib/console/actors/actor";
import { getReadiness } from "./check-readiness";
import { countJobs } from "./count-jobs";
import { getLastRuns } from "./get-last-runs";
import { countSetAside } from "./get-set-aside";
import { inTime } from "./in-time";
import { processMetrics } from "./request-metrics";

/** In Prometheus's text format. What could not be read is left out, since a zero would pass for a reading. */
export async function getMetrics(): Promise<{ type: string; text: string }> {
  requireRole("administrator");
  const { checks, workers, disk } = await getReadiness();
  const registry = Registry.merge([processMetrics().registry]);
  const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
    new Gauge({ name, help, labelNames, registers: [registry] });

  const ready = gauge("pds_ready", "1 if this part of the readiness check passes", "check");
  for (const [check, { state }] of Object.entries(checks)) ready.set({ check }, Number(state === "ok"));
  if (disk) {
    gauge("pds_disk_free_bytes", "Free space of the data folder").set(disk.freeBytes);
    gauge("pds_disk_size_bytes", "Size of the data folder's disk").set(disk.totalBytes);
  }
  const setAside = countSetAside();
  if (setAside !== undefined)
    gauge("pds_set_aside_files", "Stored files that the database does not know").set(setAside);
  if (workers) {
    gauge("pds_workers", "Workers that gave a sign of life lately, on all machines").set(workers.length);
    const jobs = gauge("pds_jobs", "Jobs of the stored versions, on all machines", "kind", "status");
    for (const { kind, counts } of await inTime(countJobs()))
      for (const [status, count] of Object.entries(counts)) jobs.set({ kind, status }, count);
    const ended = gauge("pds_last_run_timestamp_seconds", "When this command last ended", "command");
    const faults = gauge("pds_last_run_faults", "Above 0 if this command last failed or found damage", "command");
    for (const [command, run] of Object.entries(await inTime(getLastRuns()))) {
      if (!run) continue;
      ended.set({ command }, Date.parse(run.at) / 1000);
      faults.set({ command }, run.faults);
    }
  }
  return { type: registry.contentType, text: await registry.metrics() };
}
