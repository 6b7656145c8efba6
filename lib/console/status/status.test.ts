import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { actAs } from "@/lib/console/actors/actor";
import { backup } from "@/lib/console/backup/backup";
import { recover } from "@/lib/console/backup/recover";
import { verify } from "@/lib/console/backup/verify";
import { db } from "@/lib/db/database";
import { failJob, takeJob } from "@/lib/jobs/queue";
import { asideFolder, dataFolder, packagePath, packagesFolder } from "@/lib/store/data-folder";
import { sweep } from "@/lib/store/sweep";
import { delivered, freshConsole, packagesIn, queued, ROOT, replaceIn, uploaded } from "@/lib/testing/console";
import { program, punched } from "@/lib/testing/fixtures";
import { keepDatabase } from "@/lib/testing/older-database";
import { scratch } from "@/lib/testing/scratch";
import { checkReadiness, getReadiness } from "./check-readiness";
import { countJobs } from "./count-jobs";
import { getLastRuns } from "./get-last-runs";
import { getMetrics } from "./get-metrics";
import { countSetAside, getSetAside } from "./get-set-aside";
import { listOpenJobs } from "./list-open-jobs";
import { countRequest } from "./request-metrics";
import { asLiveWorker, GONE_AFTER_MS, liveWorkers, SIGN_EVERY_MS } from "./workers";

beforeEach(async () => void (await freshConsole()));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

const workersAre = (count: number) => expect.poll(liveWorkers, { timeout: 20_000 }).toHaveLength(count);
const workerRows = async () =>
  (await db().setting.findMany({ where: { key: { startsWith: "worker:" } }, orderBy: { key: "asc" } })).map(
    ({ key }) => key,
  );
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
  vi.useFakeTimers({ toFake: ["Date"] });
  await asLiveWorker(async () => {
    await workersAre(1);
    const [key] = await workerRows();
    vi.setSystemTime(Date.now() + GONE_AFTER_MS);
    expect([await liveWorkers(), await workerRows()]).toEqual([[], [key]]);
    await asLiveWorker(() => expect.poll(workerRows, { timeout: 20_000 }).not.toContain(key));
  });
});

test("a worker signs again and again", async () => {
  vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] });
  await asLiveWorker(async () => {
    await workersAre(1);
    const [{ seenAt }] = await liveWorkers();
    // A sign that is due while the last one is still at work is left out.
    const nextSign = async () => {
      vi.advanceTimersByTime(SIGN_EVERY_MS);
      return Number((await liveWorkers())[0]?.seenAt ?? 0);
    };
    await expect.poll(nextSign, { timeout: 20_000 }).toBeGreaterThan(Number(seenAt));
  });
});

test("a worker clears neither its own row after a pause, nor that of one who has just come back", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const { setting } = db();
  const sign = () => JSON.stringify({ host: "h", pid: 1, startedAt: new Date(0), seenAt: new Date() });
  for (const key of ["worker:y", "worker:z"]) await setting.create({ data: { key, value: sign() } });
  const findMany = setting.findMany;
  vi.spyOn(setting, "findMany").mockImplementationOnce(async (query) => {
    const rows = await findMany(query);
    vi.setSystemTime(Date.now() + GONE_AFTER_MS);
    await setting.update({ where: { key: "worker:y" }, data: { value: sign() } });
    return rows;
  });
  await asLiveWorker(async () => {
    // The rows are cleared in the order of their keys, so this is the last.
    await expect.poll(() => setting.count({ where: { key: "worker:z" } }), { timeout: 20_000 }).toBe(0);
    expect(await workerRows()).toEqual([expect.any(String), "worker:y"]);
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
  for (const useCase of [getMetrics, getReadiness, countJobs, listOpenJobs, getSetAside, getLastRuns])
    await expect(actAs({ name: "Dora", role: "deliverer" }, useCase)).rejects.toMatchObject({ code: "FORBIDDEN" });
});

test("what was set aside is told to administrators, by its version, until it is recovered", async () => {
  const putBack = await keepDatabase();
  await uploaded(punched({ A: ["1"] }));
  await putBack();
  writeFileSync(packagePath("stray.zip"), "no label");
  await sweep();
  const { count, first } = await getSetAside();
  expect([count, countSetAside(), actAs({ name: "Dora", role: "deliverer" }, countSetAside)]).toEqual([
    3,
    3,
    undefined,
  ]);
  expect(first.map(({ title }) => title)).toEqual(["App 0 › Version 1", "App 0 › Version 1", undefined]);
  expect((await getMetrics()).text).toContain("pds_set_aside_files 3\n");
  await recover();
  expect(await getSetAside()).toMatchObject({ count: 0, bytes: 0, first: [] });
});

test("a set-aside folder that cannot be read fails no page, and does not pass for empty", async () => {
  writeFileSync(asideFolder(), "");
  expect([await getSetAside(), countSetAside()]).toEqual([
    { folder: asideFolder(), failure: expect.any(String) },
    undefined,
  ]);
  expect((await getMetrics()).text).not.toContain("pds_set_aside_files");
});

test("the last backup and the last verify are metrics, once they have run", async () => {
  await delivered(FILES);
  expect((await getMetrics()).text).not.toMatch(/^pds_last_run/m);
  replaceIn(packagesIn(dataFolder())[0], "PROGRAM-ID", "PROGRAM-XX");
  await expect(backup({ folder: join(scratch(), "backup"), root: ROOT })).rejects.toThrow();
  await verify();
  const { text } = await getMetrics();
  for (const [command, { at }] of Object.entries(await getLastRuns())) {
    expect(text).toContain(`pds_last_run_timestamp_seconds{command="${command}"} ${Date.parse(at) / 1000}\n`);
    expect(text).toContain(`pds_last_run_faults{command="${command}"} 1\n`);
  }
});

test("nothing that a client writes becomes a label", async () => {
  for (let each = 0; each < 100; each++)
    countRequest({ method: `M${each}`, path: `/x${each}`, status: 404, seconds: 0 });
  expect((await getMetrics()).text.match(/^pds_http_requests_total.*/gm)).toEqual([
    'pds_http_requests_total{method="other",area="page",status="404"} 100',
  ]);
});
