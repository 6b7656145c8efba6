import type { Transaction } from "@/lib/db/database";
import type { Job, JobKey } from "./job-rows";

/** Decides which worker runs a job, and when it is tried again. A job's state for everyone else is its row. */
export interface Dispatcher {
  /** For a row that this transaction has made. */
  enqueue(key: JobKey, transaction: Transaction): Promise<void>;
  take(): Promise<Job | undefined>;
  /** For a job whose process is gone. Unless it recorded its own end, it is tried again or given up. */
  release(job: Job): Promise<void>;
  /** The same for every job whose worker has stopped its heartbeat. */
  releaseSilent(): Promise<void>;
}
