import { join } from "node:path";
import { superviseJobs } from "@/lib/jobs/supervisor";
import { tidier } from "@/lib/store/sweep";

/** Runs queued jobs until the signal. `root` is where the program is installed. */
export function runWorker({ root, signal }: { root: string; signal: AbortSignal }): Promise<void> {
  return superviseJobs({ program: join(root, "dist", "job.js"), tidy: tidier(signal), signal });
}
