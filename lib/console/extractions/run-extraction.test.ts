import { readdirSync, rmSync } from "node:fs";
import { buffer, text } from "node:stream/consumers";
import { beforeEach, expect, test, vi } from "vitest";
import { getCompleteness } from "@/lib/console/completeness/get-completeness";
import { downloadMemberList } from "@/lib/console/review/download-member-list";
import { downloadFile, downloadVersion } from "@/lib/console/review/downloads";
import { listMembers, memberListSchema } from "@/lib/console/review/list-members";
import { deleteVersion } from "@/lib/console/versions/delete-version";
import { getBrowsableVersion, getVersion } from "@/lib/console/versions/get-version";
import { deliverVersion } from "@/lib/console/workflow/deliver-version";
import { db } from "@/lib/db/database";
import { releaseJob, takeJob } from "@/lib/jobs/queue";
import { runJob } from "@/lib/server/run-job";
import { dataFolder, packagesFolder } from "@/lib/store/data-folder";
import { sweep } from "@/lib/store/sweep";
import { delivered, freshConsole, packagesIn, queued, runJobs } from "@/lib/testing/console";
import { extracted } from "@/lib/testing/extracted";
import { program, punched, unzipped } from "@/lib/testing/fixtures";
import { cancelExtraction } from "./cancel-extraction";
import { extractAgain } from "./extract-again";
import { takeInventory } from "./take-inventory";

vi.mock("./take-inventory", { spy: true });

const FILES = {
  "L.COPYX": punched({ A_B: ["1"], AXB: ["x".repeat(90)], "@SUM(A1)": [] }) + punched({ A_B: ["1"] }),
  "none.COPYX": "no banner\n",
  "é/P.cbl": "p\r\n",
};

beforeEach(async () => void (await freshConsole()));

test("the console gives the bytes and findings that the command line gives", async () => {
  const key = await delivered(FILES);
  const { files, findings } = await extracted(FILES);
  expect(await unzipped(await buffer((await downloadVersion(key)).body))).toEqual(files);
  expect((await db().finding.findMany()).map(({ message }) => message)).toEqual(findings.map(({ message }) => message));
});

test("threads that help a job change none of its rows", async () => {
  const filler = Array.from({ length: 150 }, () => "    MOVE SOME-ITEM TO ANOTHER-ITEM OF THE-RECORD");
  const text = (number) =>
    program(`P${number}`, `COPY B${number % 7}.`, ...filler, `CALL 'P${number * 2}'`, "CALL WS-NEXT");
  const files = {
    ...Object.fromEntries(Array.from({ length: 1500 }, (_, number) => [`P${number}.cbl`, text(number)])),
    "B1.cpy": "000100 01 WS-NEXT PIC X(8) VALUE 'FROMBOOK'.\n",
    "notes.md": "prose",
  };
  async function rowsWith(programs) {
    await freshConsole();
    await queued(files);
    await runJob(await takeJob(), programs);
    const tables = [db().member, db().otherFile, db().reference, db().provider];
    const rows = await Promise.all(tables.map((table) => table.findMany({ orderBy: { id: "asc" } })));
    return [...rows, (await db().extraction.findFirst()).inventory];
  }
  const alone = await rowsWith(undefined);
  expect(alone.at(-1)).toContain("FROMBOOK");
  expect(await rowsWith({ hasher: "./dist/hasher.js", scanner: "./dist/scanner.js" })).toEqual(alone);
});

test("a search takes _ and % as text", async () => {
  const { extractionId } = await delivered(FILES);
  const names = async (q) =>
    (await listMembers(extractionId, memberListSchema.parse({ q }))).rows.map(({ name }) => name);
  expect([await names("a_b"), await names("%")]).toEqual([["A_B"], []]);
});

test("a name that looks like a formula stays text in the CSV", async () => {
  const { body } = await downloadMemberList({ ...(await delivered(FILES)), list: memberListSchema.parse({}) });
  expect(await text(body)).toContain("\r\n'@SUM(A1),");
});

test("a failed extraction leaves the version as it was", async () => {
  const key = await delivered(FILES);
  rmSync(key.folder, { recursive: true });
  await extractAgain(key);
  await runJobs();
  expect(await getVersion(key)).toMatchObject({
    content: key.version.content,
    job: { status: "failed", error: expect.stringContaining("does not exist") },
  });
});

test("a cancelled job publishes nothing", async () => {
  const key = await queued(FILES);
  const job = await takeJob();
  await cancelExtraction(key);
  await runJob(job);
  expect(await getVersion(key)).toMatchObject({ content: undefined, job: { status: "cancelled" } });
  expect(readdirSync(packagesFolder())).toEqual([]);
});

/** Runs the queued job, and `meanwhile` once its members are stored. */
async function runWithPause(meanwhile) {
  const job = await takeJob();
  vi.mocked(takeInventory).mockImplementationOnce(async (...given) => {
    await meanwhile(job);
    return takeInventory(...given);
  });
  await runJob(job);
}

const COPYING = { "P.cbl": "       COPY GONE.\n" };

test("members can be read before their references are known, but the version cannot be delivered", async () => {
  const key = await queued(COPYING);
  const seen = [];
  await runWithPause(async () => {
    const { content } = await getBrowsableVersion(key);
    seen.push((await listMembers(content.extractionId, memberListSchema.parse({}), true)).total);
    seen.push(await text((await downloadFile({ ...key, path: "P.cbl" })).body));
    seen.push((await getVersion(key)).content, await deliverVersion(key).catch(({ code }) => code));
  });
  expect(seen).toEqual([1, COPYING["P.cbl"], undefined, "CONFLICT"]);
  expect((await getCompleteness(await getBrowsableVersion(key))).missing).toMatchObject([{ name: "GONE" }]);
});

test("cancelled while it looks for references, a job leaves nothing", async () => {
  const key = await queued(COPYING);
  await runWithPause(() => cancelExtraction(key));
  await sweep();
  await expect(getBrowsableVersion(key)).rejects.toThrow("has no files");
  expect([readdirSync(packagesFolder()), await db().member.count()]).toEqual([[], 0]);
});

test("taken over while it looks for references, a job starts again and stores each row once", async () => {
  const key = await queued(COPYING);
  await runWithPause(releaseJob);
  await runJobs();
  expect(await getVersion(key)).toMatchObject({ job: undefined, content: { summary: { members: 1 } } });
  expect([await db().member.count(), await db().reference.count()]).toEqual([1, 1]);
});

test("extracting again shows the earlier members until it has succeeded", async () => {
  const key = await delivered(COPYING);
  await extractAgain(key);
  let shown: number;
  await runWithPause(async () => {
    shown = (await getBrowsableVersion(key)).content.extractionId;
  });
  expect(shown).toBe(key.extractionId);
});

test("a job that keeps killing its process is given up", async () => {
  const key = await queued(FILES);
  for (let job = await takeJob(); job; job = await takeJob()) await releaseJob(job);
  expect((await getVersion(key)).job).toMatchObject({ status: "failed", error: expect.stringContaining("3 times") });
});

test("replaced and deleted content leaves no file or row", async () => {
  const key = await delivered(FILES);
  await extractAgain(key);
  await runJobs();
  await sweep();
  expect(packagesIn(dataFolder())).toHaveLength(1);
  await deleteVersion(key);
  expect([readdirSync(packagesFolder()), await db().member.count(), await db().extraction.count()]).toEqual([[], 0, 0]);
});
