/** The program that runs one job. The worker starts it ahead of time, and then sends it the job. */

import { once } from "node:events";
import { constants, getPriority, setPriority } from "node:os";
import { trustProcess } from "@/lib/console/actors/actor";
import { prepareForJob, runJob } from "./run-job";

// Without its worker, nobody would keep the job's claim alive.
process.once("disconnect", () => process.exit(1));
// Whoever browses comes first. A priority can only be lowered.
setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
trustProcess();
const [[job]] = await Promise.all([once(process, "message"), prepareForJob()]);
await runJob(job);
process.exit(0);
