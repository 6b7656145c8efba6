import { db, type Transaction } from "@/lib/db/database";
import type { JobKind } from "@/lib/jobs/queue";

export const JOB_KINDS: JobKind[] = ["extraction", "check", "deployment"];

/** Each table has the fields that are read here. */
export const tableOf = (kind: JobKind) => db()[kind] as unknown as Transaction["check"];

/** The others were replaced or deleted, and only wait to be swept away. */
export const OF_A_VERSION = { versionId: { not: null } };
