import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import * as z from "zod";
import { db } from "@/lib/db/database";
import { log } from "@/lib/log";
import { askedOnce, inTime } from "./in-time";

/** Each worker has a row among the settings, whose key starts so. */
const KEY = "worker:";
export const SIGN_EVERY_MS = 30_000;
/** Leaves room for a sign that was missed, and for clocks that differ a little. */
export const GONE_AFTER_MS = 3 * SIGN_EVERY_MS;

const signSchema = z.object({ host: z.string(), pid: z.number(), startedAt: z.coerce.date(), seenAt: z.coerce.date() });

export type Worker = z.infer<typeof signSchema> & { key: string };

type Row = { key: string; value: string };

const readRows = (): Promise<Row[]> =>
  db().setting.findMany({ where: { key: { startsWith: KEY } }, orderBy: { key: "asc" } });

const workerOf = ({ key, value }: Row): Worker => ({ key, ...signSchema.parse(JSON.parse(value)) });

const isAlive = ({ seenAt }: Worker): boolean => Date.now() - seenAt.getTime() < GONE_AFTER_MS;

/** The workers of all machines that have given a sign of life lately. */
export async function liveWorkers(): Promise<Worker[]> {
  return (await readRows()).map(workerOf).filter(isAlive);
}

/** Removes what killed workers have left behind. A row that was signed again since it was read stays. */
async function clearSilent(ownKey: string): Promise<void> {
  for (const row of await readRows())
    if (row.key !== ownKey && !isAlive(workerOf(row)))
      await db().setting.deleteMany({ where: { key: row.key, value: row.value } });
}

/** Lets every server know that this process takes jobs, for as long as `work` lasts. */
export async function asLiveWorker(work: () => Promise<void>): Promise<void> {
  const key = KEY + randomUUID();
  const worker = { host: hostname(), pid: process.pid, startedAt: new Date() };
  const warn = (err: unknown): void => log.warn({ err }, "The worker's sign of life could not be updated");
  const sign = askedOnce(async () => {
    const value = JSON.stringify({ ...worker, seenAt: new Date() });
    await db().setting.upsert({ where: { key }, create: { key, value }, update: { value } });
    await clearSilent(key);
  });
  let signing = sign().catch(warn);
  const timer = setInterval(() => {
    signing = sign().catch(warn);
  }, SIGN_EVERY_MS);
  try {
    await work();
  } finally {
    clearInterval(timer);
    await inTime(signing.then(() => db().setting.deleteMany({ where: { key } }))).catch(warn);
  }
}
