import { readdirSync, readlinkSync, renameSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { beforeEach, expect, test, vi } from "vitest";
import { extractAgain } from "@/lib/console/extractions/extract-again";
import { downloadFile, downloadVersion } from "@/lib/console/review/downloads";
import { searchText } from "@/lib/console/review/search-text";
import { getVersion } from "@/lib/console/versions/get-version";
import { originalPath } from "@/lib/store/data-folder";
import { wholePackage } from "@/lib/store/packages";
import { freshConsole, packagesIn, ROOT, replaceIn, runJobs, uploaded } from "@/lib/testing/console";
import { punched } from "@/lib/testing/fixtures";
import { scratch } from "@/lib/testing/scratch";
import { backup } from "./backup";
import { lastRun } from "./last-runs";
import { verify } from "./verify";

vi.mock("node:fs", async (original) => {
  const real = await original();
  return { ...real, renameSync: vi.fn(real.renameSync) };
});

let key: Awaited<ReturnType<typeof uploaded>>;
let stored: string;
beforeEach(async () => {
  const data = await freshConsole();
  key = await uploaded(punched({ A: ["the text"], B: Array(20_000).fill("x".repeat(70)) }));
  [stored] = packagesIn(data);
});
const backedUp = () => backup({ folder: scratch(), root: ROOT });

test("a changed member is not served, searched or backed up as if it were whole", async () => {
  replaceIn(stored, "the text", "the test");
  const refusal = { code: "DAMAGED_PACKAGE" };
  await expect(downloadVersion(key)).rejects.toMatchObject(refusal);
  await expect(downloadFile({ ...key, path: "L.COPYX/A.cpy", limit: 3 })).rejects.toThrow("L.COPYX/A.cpy has changed");
  await expect(searchText({ ...key, q: "text" })).rejects.toMatchObject(refusal);
  await expect(backedUp()).rejects.toThrow(`holds 1 damaged file, first the copy of ${stored}`);
  expect(await lastRun("lastBackup")).toMatchObject({ faults: 1 });
  expect(await buffer((await downloadFile({ ...key, path: "L.COPYX/B.cpy" })).body)).toHaveLength(1_420_000);
});

test("a download that is too large to be checked first breaks off before its end", async () => {
  replaceIn(stored, "PK\x01\x02", "PK\x01\x03");
  const { extractionId, summary } = (await getVersion(key)).content;
  let received = 0;
  const body = await wholePackage(extractionId, summary.packageBytes, 0);
  await expect(
    body.forEach((chunk) => {
      received += chunk.length;
    }),
  ).rejects.toThrow("has changed");
  expect(received).toBeGreaterThan(0);
  expect(received).toBeLessThan(summary.packageBytes);
  expect((await verify()).faults).toEqual([expect.stringContaining("headers or the directory")]);
});

test("a changed original is noticed by verify, by a backup, and before it is extracted again", async () => {
  replaceIn(originalPath(key.uploadId), "the text", "the test");
  const fault = "The original L.COPYX has changed since it was uploaded.";
  expect((await verify()).faults).toEqual([`App 0 › Version 1: ${fault}`]);
  await expect(backedUp()).rejects.toThrow("1 damaged file");
  await extractAgain(key);
  await runJobs();
  expect((await getVersion(key)).job).toMatchObject({ status: "failed", error: expect.stringContaining(fault) });
});

test.runIf(process.platform === "linux")(
  "a backup renames no file that it holds open, which Windows refuses",
  async () => {
    const isOpen = (path) =>
      readdirSync("/proc/self/fd").some((fd) => {
        try {
          return readlinkSync(join("/proc/self/fd", fd)) === path;
        } catch {
          return false;
        }
      });
    const real = vi.mocked(renameSync).getMockImplementation();
    const renamed = [];
    vi.mocked(renameSync).mockImplementation((from, to) => {
      renamed.push(isOpen(from));
      real(from, to);
    });
    await backedUp().finally(() => vi.mocked(renameSync).mockImplementation(real));
    expect(new Set(renamed)).toEqual(new Set([false]));
    expect(await lastRun("lastBackup")).toMatchObject({ faults: 0 });
  },
);
