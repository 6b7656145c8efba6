import { rmSync } from "node:fs";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { actAs } from "@/lib/console/actors/actor";
import { db } from "@/lib/db/database";
import { failJob, takeJob } from "@/lib/jobs/queue";
import { packagesFolder } from "@/lib/store/data-folder";
import { delivered, freshConsole, queued } from "@/lib/testing/console";
import { program } from "@/lib/testing/fixtures";
import { checkReadiness, getReadiness } from "./check-readiness";
import { countJobs } from "./count-jobs";
import { getMetrics } from "./get-metrics";
import { listOpenJobs } from "./list-open-jobs";
import { countRequest } from "./request-metrics";
import { asLiveWorker, GONE_AFTER_MS, liveWorkers, SIGN_EVERY_MS } from "./workers";

beforeEach(async () => void (await freshConsole()));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

const workersAre = (count: number) => expect.poll(liveWorkers, { timeout: 20_000 }).toHaveLength(count);
const FILES = { "P.cbl": program("P") };

test("the console is ready while a worker runs", async () => {
  expect(await checkReadiness()).toEqual({ ready: false, checks: { database: "ok", disk: "ok", worker: "failed" } });
  await asLiveWorker(async () => {
    await workersAre(1);
    expect(await checkReadiness()).toEqual({ ready: true, checks: { database: "ok", disk: "ok", worker: "ok" } });
  });
  expect((await getReadiness()).checks.worker.detail).toContain("pds-console worker");
});

test("a worker that falls silent counts no longer, and the next one clears its row", async () => {
  vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] });
  // A sign ends by reading the others.
  const signed = async () => void (await db().setting.findMany());
  const rows = () => db().setting.count({ where: { key: { startsWith: "worker:" } } });
  await asLiveWorker(async () => {
    await workersAre(1);
    const [{ key, seenAt }] = await liveWorkers();
    await signed();
    vi.advanceTimersByTime(SIGN_EVERY_MS);
    await expect.poll(async () => (await liveWorkers())[0].seenAt > seenAt, { timeout: 20_000 }).toBe(true);

    await signed();
    vi.setSystemTime(Date.now() + GONE_AFTER_MS);
    expect([await liveWorkers(), await rows()]).toEqual([[], 1]);
    await asLiveWorker(() => expect.poll(() => db().setting.count({ where: { key } }), { timeout: 20_000 }).toBe(0));
  });
});

test("a disk that is nearly full, or gone, fails the check", async () => {
  vi.stubEnv("PDS_MIN_FREE_BYTES", "999999TiB");
  expect((await getReadiness()).checks.disk).toEqual({
    state: "failed",
    detail: expect.stringContaining("PDS_MIN_FREE_BYTES"),
  });
  rmSync(packagesFolder(), { recursive: true });
  expect((await getReadiness()).checks.disk.detail).toContain("cannot be written: it does not exist");
  expect((await getMetrics()).text).not.toContain("pds_disk_free_bytes");
});

test("a silent database is reported, and asked once however many ask", async () => {
  let answer: (rows: []) => void;
  const asked = vi.spyOn(db().setting, "findMany").mockReturnValue(
    new Promise((resolve) => {
      answer = resolve;
    }),
  );
  for (const readiness of await Promise.all([checkReadiness(), checkReadiness(), checkReadiness()]))
    expect(readiness).toEqual({ ready: false, checks: { database: "failed", disk: "ok", worker: "unknown" } });
  expect(asked).toHaveBeenCalledOnce();
  answer([]);
  expect((await checkReadiness()).checks.database).toBe("ok");
});

test("jobs are counted and listed, for administrators", async () => {
  await delivered(FILES);
  const failing = await queued(FILES);
  await failJob(await takeJob(), "No luck.");
  const waiting = await queued(FILES);
  expect(await listOpenJobs()).toMatchObject([
    { kind: "extraction", status: "queued", version: { id: waiting.versionId } },
    { status: "failed", error: "No luck.", version: { application: { id: failing.applicationId } } },
  ]);
  const { text } = await getMetrics();
  for (const [status, count] of Object.entries({ queued: 1, running: 0, done: 1, failed: 1 }))
    expect(text).toContain(`pds_jobs{kind="extraction",status="${status}"} ${count}\n`);
  expect(text).toMatch(/^pds_disk_free_bytes [1-9]/m);
  expect(text).toContain("pds_workers 0\n");
  for (const useCase of [getMetrics, getReadiness, countJobs, listOpenJobs])
    await expect(actAs({ name: "Dora", role: "deliverer" }, useCase)).rejects.toMatchObject({ code: "FORBIDDEN" });
});

test("nothing that a client writes becomes a label", async () => {
  for (let each = 0; each < 100; each++) countRequest({ method: `M${each}`, path: `/x${each}`, status: 404, seconds: 0 });
  expect((await getMetrics()).text.match(/^pds_http_requests_total.*/gm)).toEqual([
    'pds_http_requests_total{method="other",area="page",status="404"} 100',
  ]);
});
