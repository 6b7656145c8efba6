import { beforeEach, describe, expect, test } from "vitest";
import { checkAgain, queueCheck } from "@/lib/console/completeness/check-again";
import { cancelExtraction } from "@/lib/console/extractions/cancel-extraction";
import { extractAgain } from "@/lib/console/extractions/extract-again";
import { getVersion } from "@/lib/console/versions/get-version";
import { db, exclusively } from "@/lib/db/database";
import { runJob } from "@/lib/server/run-job";
import { delivered, freshConsole, queued, runJobs } from "@/lib/testing/console";
import { POSTGRESQL } from "@/lib/testing/postgresql";
import { releaseJob, releaseSilentJobs, takeJob, updateJob } from "./queue";

const FILES = { "P.cbl": "text\n" };
const LONG_AGO = new Date(0);

beforeEach(async () => void (await freshConsole()));

/** As if all that is running had begun an hour ago, and been silent since. */
async function anHourPasses() {
  await db().extraction.updateMany({ where: { status: "running" }, data: { heartbeatAt: LONG_AGO } });
  if (POSTGRESQL) await db().$executeRaw`UPDATE pgboss_job SET started_on = started_on - interval '1 hour'`;
}

test("checks come before extractions, each kind in its order, and each job goes to one taker", async () => {
  const checked = await delivered(FILES);
  for (const _ of [2, 3, 4, 5]) await queued(FILES);
  await checkAgain(checked);
  expect([await takeJob(), await takeJob()]).toEqual([
    { kind: "check", id: 1, attempt: 1 },
    { kind: "extraction", id: 2, attempt: 1 },
  ]);
  const taken = (await Promise.all(Array.from({ length: 6 }, takeJob))).filter(Boolean);
  for (let job = await takeJob(); job; job = await takeJob()) taken.push(job);
  expect(taken.map(({ id }) => id).sort()).toEqual([3, 4, 5]);
});

test("a job that was cancelled while it waited is passed over", async () => {
  await cancelExtraction(await queued(FILES));
  await queued(FILES);
  expect([await takeJob(), await takeJob()]).toEqual([{ kind: "extraction", id: 2, attempt: 1 }, undefined]);
});

test("a long job is kept while its heart beats; a silent one is taken over, and can then change nothing", async () => {
  const key = await queued(FILES);
  const first = await takeJob();
  await anHourPasses();
  await updateJob(first, {});
  await releaseSilentJobs();
  expect(await takeJob()).toBeUndefined();

  await anHourPasses();
  await releaseSilentJobs();
  expect((await getVersion(key)).job.status).toBe("queued");
  const second = await takeJob();
  expect(second).toEqual({ ...first, attempt: 2 });
  await runJob(first);
  await releaseJob(first);
  expect([(await getVersion(key)).job.status, await takeJob()]).toEqual(["running", undefined]);
  await runJob(second);
  expect((await getVersion(key)).content.summary.members).toBe(1);
});

test("a job that falls silent three times is given up", async () => {
  const key = await queued(FILES);
  const attempts = [];
  for (let job = await takeJob(); job; job = await takeJob()) {
    attempts.push(job.attempt);
    await anHourPasses();
    await releaseSilentJobs();
  }
  expect(attempts).toEqual([1, 2, 3]);
  expect((await getVersion(key)).job).toMatchObject({ status: "failed", error: expect.stringContaining("3 times") });
});

test("a running check starts over when an extraction replaces what it reads", async () => {
  const key = await delivered(FILES);
  await extractAgain(key);
  const extraction = await takeJob();
  await checkAgain(key);
  const check = await takeJob();
  await runJob(extraction);
  expect(await takeJob()).toEqual({ ...check, attempt: 2 });
});

describe.runIf(POSTGRESQL)("pg-boss", () => {
  const jobs = async () =>
    (await db().$queryRaw`SELECT data ->> 'kind' AS kind, state::text, retry_count FROM pgboss_job ORDER BY id`).map(
      (job) => Object.values(job).join(" "),
    );

  test("has a job from the transaction that queues it, retries it and completes it", async () => {
    const key = await queued(FILES);
    expect(await jobs()).toEqual(["extraction created 0"]);
    await releaseJob(await takeJob());
    expect(await jobs()).toEqual(["extraction retry 0"]);
    const job = await takeJob();
    expect(await jobs()).toEqual(["extraction active 1"]);
    await runJob(job);
    await releaseJob(job);
    const undone = exclusively(async (transaction) => {
      await queueCheck(key.versionId, transaction);
      throw new Error("undone");
    });
    await expect(undone).rejects.toThrow("undone");
    expect(await jobs()).toEqual(["extraction completed 1"]);
  });

  test("gets the jobs that were queued or left running without it", async () => {
    for (const _ of ["waiting", "dead", "alive"]) await queued(FILES);
    await db().$executeRaw`DELETE FROM pgboss_job`;
    for (const [id, heartbeatAt] of [
      [2, LONG_AGO],
      [3, new Date(Date.now() + 60_000)],
    ])
      await db().extraction.update({ where: { id }, data: { status: "running", attempt: 1, heartbeatAt } });
    await runJobs();
    const statuses = (await db().extraction.findMany({ orderBy: { id: "asc" } })).map(({ status }) => status);
    expect(statuses).toEqual(["done", "done", "running"]);
  });

  test("does not hide a failure as an empty queue", async () => {
    await db().$executeRaw`ALTER TABLE pgboss_job RENAME COLUMN priority TO gone`;
    await expect(takeJob()).rejects.toThrow("priority");
  });
});
