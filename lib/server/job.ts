/** The program that runs one job. The worker starts it ahead of time, and then sends it the job. */

import { once } from "node:events";
import { availableParallelism, constants, getPriority, setPriority } from "node:os";
import { join } from "node:path";
import { trustProcess } from "@/lib/console/actors/actor";
import { ROOT } from "./installation";
import { prepareForJob, runJob } from "./run-job";

// Without its worker, nobody would keep the job's claim alive.
process.once("disconnect", () => process.exit(1));
// Whoever browses comes first. A priority can only be lowered.
setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
trustProcess();
const [[job]] = await Promise.all([once(process, "message"), prepareForJob()]);
const programs = { hasher: join(ROOT, "dist", "hasher.js"), scanner: join(ROOT, "dist", "scanner.js") };
await runJob(job, availableParallelism() > 1 ? programs : undefined);
process.exit(0);
