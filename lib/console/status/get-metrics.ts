import { Gauge, Registry } from "prom-client";
import { requireRole } from "@/lib/console/actors/actor";
import { getReadiness } from "./check-readiness";
import { countJobs } from "./count-jobs";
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
  if (workers) {
    gauge("pds_workers", "Workers that gave a sign of life lately, on all machines").set(workers.length);
    const jobs = gauge("pds_jobs", "Jobs of the stored versions, on all machines", "kind", "status");
    for (const { kind, counts } of await inTime(countJobs()))
      for (const [status, count] of Object.entries(counts)) jobs.set({ kind, status }, count);
  }
  return { type: registry.contentType, text: await registry.metrics() };
}
