import { requireRole } from "@/lib/console/actors/actor";
import { causeOf } from "@/lib/errors";
import { limitOf } from "@/lib/limits";
import { withoutSecrets } from "@/lib/secrets";
import { type DiskSpace, diskSpace } from "@/lib/store/disk-space";
import { counted, sized } from "@/lib/words";
import { askedOnce, inTime } from "./in-time";
import { GONE_AFTER_MS, liveWorkers, type Worker } from "./workers";

export type CheckName = "database" | "disk" | "worker";

export interface Check {
  state: "ok" | "failed" | "unknown";
  /** What was found, and what to do about a failure. */
  detail: string;
}

export interface Readiness {
  ready: boolean;
  checks: Record<CheckName, Check>;
  /** Absent where they could not be read. */
  workers: Worker[] | undefined;
  disk: DiskSpace | undefined;
}

const ok = (detail: string): Check => ({ state: "ok", detail });
const failed = (detail: string): Check => ({ state: "failed", detail: withoutSecrets(detail) });

function judgeDisk(space: PromiseSettledResult<DiskSpace>): Check {
  if (space.status === "rejected")
    return failed(`The data folder cannot be written: ${causeOf(space.reason)}. Check its mount and its permissions.`);
  const [free, least] = [space.value.freeBytes, limitOf("PDS_MIN_FREE_BYTES")];
  if (free >= least) return ok(`The data folder has ${sized(free)} free.`);
  return failed(
    `The data folder has ${sized(free)} free, and PDS_MIN_FREE_BYTES asks for ${sized(least)}. Delete old versions or their originals, or enlarge the disk.`,
  );
}

function judgeWorkers(workers: Worker[] | undefined): Check {
  if (!workers) return { state: "unknown", detail: "Only the database could tell." };
  if (workers.length > 0) return ok(`${counted(workers.length, "worker takes", "workers take")} jobs.`);
  return failed(
    `No worker has given a sign of life in the last ${GONE_AFTER_MS / 1000} seconds, so jobs wait. Start one with \`pds-console worker\`.`,
  );
}

const [askDatabase, askDisk] = [askedOnce(liveWorkers), askedOnce(diskSpace)];

async function examine(): Promise<Readiness> {
  const [signs, space] = await Promise.allSettled([inTime(askDatabase()), inTime(askDisk())]);
  const workers = signs.status === "fulfilled" ? signs.value : undefined;
  const database =
    signs.status === "fulfilled"
      ? ok("It answers.")
      : failed(`It cannot be read: ${causeOf(signs.reason)}. Check that it runs, and that this machine reaches it.`);
  const checks = { database, disk: judgeDisk(space), worker: judgeWorkers(workers) };
  const ready = Object.values(checks).every(({ state }) => state === "ok");
  return { ready, checks, workers, disk: space.status === "fulfilled" ? space.value : undefined };
}

/** Whether a delivery could be taken and extracted now, with the reasons. */
export async function getReadiness(): Promise<Readiness> {
  requireRole("administrator");
  return examine();
}

/** The same for anyone, and so without a name, a number or a cause. */
export async function checkReadiness(): Promise<{ ready: boolean; checks: Record<CheckName, Check["state"]> }> {
  const { ready, checks } = await examine();
  return { ready, checks: { database: checks.database.state, disk: checks.disk.state, worker: checks.worker.state } };
}
