import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { beforeEach, describe, expect, test } from "vitest";
import { saveApplication } from "@/lib/console/applications/save-application";
import { setDeploymentFolder } from "@/lib/console/deployments/deployment-folder";
import { extractAgain } from "@/lib/console/extractions/extract-again";
import { saveExclusions } from "@/lib/console/fine-tuning/change-configuration";
import { addSource } from "@/lib/console/fine-tuning/change-sources";
import { countExclusions } from "@/lib/console/fine-tuning/count-exclusions";
import { addSample } from "@/lib/console/sample/add-sample";
import { deleteOriginals } from "@/lib/console/versions/delete-originals";
import { deleteVersion } from "@/lib/console/versions/delete-version";
import { getVersion } from "@/lib/console/versions/get-version";
import { takeJob } from "@/lib/jobs/queue";
import { runJob } from "@/lib/server/run-job";
import { dataFolder, uploadsFolder } from "@/lib/store/data-folder";
import { delivered, freshConsole, packagesIn, placeWith, runJobs } from "@/lib/testing/console";
import { punched } from "@/lib/testing/fixtures";
import { readTree, scratch } from "@/lib/testing/scratch";
import { acceptVersion, rejectVersion } from "./decide-version";
import { deliverVersion } from "./deliver-version";
import { downloadReport } from "./download-report";
import { makeCurrent } from "./make-current";

const FILES = { "L.COPYX": punched({ A: ["1"] }), "old/P.cbl": "p\n", "notes.txt": "n" };
const CONFLICT = { code: "CONFLICT" };
const by = (key, comment = "") => ({ ...key, by: "Ada", comment });

async function accepted(files, applicationId) {
  const key = await delivered(files, applicationId);
  await deliverVersion(key);
  await acceptVersion(by(key));
  return key;
}

beforeEach(async () => void (await freshConsole()));

describe("lifecycle", () => {
  test("steps cannot be skipped, and a delivered version is frozen", async () => {
    const key = await delivered(FILES);
    for (const step of [acceptVersion, rejectVersion, makeCurrent])
      await expect(step(by(key))).rejects.toMatchObject(CONFLICT);
    await deliverVersion(key);
    const source = await placeWith({});
    for (const step of [deliverVersion, extractAgain, saveExclusions, addSource])
      await expect(step({ ...key, exclude: ["x"], source })).rejects.toMatchObject(CONFLICT);
  });

  test("of decisions made at once, one holds", async () => {
    const key = await delivered(FILES);
    await deliverVersion(key);
    const results = await Promise.allSettled([acceptVersion(by(key)), rejectVersion(by(key)), acceptVersion(by(key))]);
    expect(results.map(({ status, reason }) => reason?.code ?? status).sort()).toEqual([
      "CONFLICT",
      "CONFLICT",
      "fulfilled",
    ]);
  });

  test("accepting over errors takes a reason", async () => {
    const key = await delivered({ "L.COPYX": "no banner" });
    await deliverVersion(key);
    await expect(acceptVersion(by(key))).rejects.toMatchObject({ field: "comment" });
    await acceptVersion(by(key, "Known"));
    expect(await getVersion(key)).toMatchObject({
      state: "accepted",
      current: true,
      decision: { by: "Ada", comment: "Known" },
    });
  });

  test("one version is current, and it cannot be deleted", async () => {
    const first = await accepted(FILES);
    const second = await accepted(FILES, first.applicationId);
    await expect(deleteVersion(second)).rejects.toMatchObject(CONFLICT);
    await makeCurrent(first);
    await deleteVersion(second);
    expect((await getVersion(first)).current).toBe(true);
  });
});

describe("fine-tuning", () => {
  test("a change must be extracted before delivery, and the next version inherits it", async () => {
    const key = await delivered(FILES);
    expect(await countExclusions({ ...key, exclude: ["old/", "*.copyx", "none"] })).toMatchObject([
      { files: 1, members: 1 },
      { files: 1, example: "L.COPYX" },
      { files: 0 },
    ]);
    await saveExclusions({ ...key, exclude: ["old/"] });
    await expect(deliverVersion(key)).rejects.toThrow("Extract it again");
    expect((await delivered(FILES, key.applicationId)).version.content.summary).toMatchObject({
      members: 1,
      excluded: 1,
    });
  });

  test("a change can be undone, but not overwritten unseen or robbed of its originals", async () => {
    const key = await delivered(FILES);
    await saveExclusions({ ...key, exclude: ["*.bak"], seen: [] });
    await expect(saveExclusions({ ...key, exclude: ["*.tmp"], seen: [] })).rejects.toThrow(
      "changed the patterns to: *.bak",
    );
    await expect(deleteOriginals(key)).rejects.toMatchObject(CONFLICT);
    await saveExclusions({ ...key, exclude: [] });
    expect((await getVersion(key)).stale).toBe(false);
  });

  test("a source takes the place of one of this version's, and of no other", async () => {
    const key = await delivered(FILES);
    const [old] = (await getVersion(key)).sources;
    const source = await placeWith({ "NEW.COPYX": punched({ A: ["2"] }) });
    await expect(addSource({ ...key, source, replaces: old.id + 1000 })).rejects.toMatchObject({ code: "NOT_FOUND" });
    await addSource({ ...key, source, replaces: old.id });
    await runJobs();
    expect(await getVersion(key)).toMatchObject({
      sources: [{ name: source.path }],
      content: { summary: { members: 1 } },
    });
  });

  test("two sources with the same paths overwrite nothing", async () => {
    const key = await delivered(FILES);
    await addSource({ ...key, source: await placeWith({ "L.COPYX": punched({ A: ["2"] }), "notes.txt": "other" }) });
    await runJobs();
    const { files } = JSON.parse(await text((await downloadReport({ ...key, format: "json" })).body));
    expect(files.map(({ path }) => path)).toEqual([
      "L.COPYX/A.cpy",
      "L~2.COPYX/A.cpy",
      "old/P.cbl",
      "notes.txt",
      "notes~2.txt",
    ]);
    expect(files[1].sha256).toBe(createHash("sha256").update("2\n").digest("hex"));
  });

  test("deleting the original frees its space and keeps the content", async () => {
    const key = await addSample();
    await runJobs();
    await deleteOriginals(key);
    const { diskBytes, content } = await getVersion(key);
    expect([readdirSync(uploadsFolder()), diskBytes]).toEqual([[], content.summary.packageBytes]);
    await expect(extractAgain(key)).rejects.toThrow("original of sample.zip was deleted");
  });
});

describe("deployment", () => {
  async function deploymentFolder(files = {}) {
    const path = scratch(files);
    await setDeploymentFolder({ path });
    return path;
  }
  const deployed = (folder) =>
    Object.fromEntries(Object.entries(readTree(folder)).filter(([path]) => !path.endsWith("/.pds-console.json")));

  test("it needs no source, and replaces the whole tree", async () => {
    const folder = await deploymentFolder();
    const first = await accepted(FILES);
    await accepted({ "Q.cbl": "q" }, first.applicationId);
    await runJobs();
    expect(deployed(folder)).toEqual({ "App 0/Q.cbl": "q" });
    rmSync(first.folder, { recursive: true });
    await makeCurrent(first);
    await runJobs();
    expect(deployed(folder)).toEqual({
      "App 0/L.COPYX/A.cpy": "1\n",
      "App 0/old/P.cbl": "p\n",
      "App 0/notes.txt": "n",
    });
    expect(readdirSync(folder)).toEqual(["App 0"]);
  });

  test("it leaves alone a folder that it did not make, or made for another application", async () => {
    const folder = await deploymentFolder({ "App 0/mine.txt": "mine" });
    const keys = [await accepted(FILES)];
    for (const name of ["A/B", "A:B"]) keys.push(await accepted({ "P.cbl": name }, await saveApplication({ name })));
    await runJobs();
    expect(await Promise.all(keys.map(async (key) => (await getVersion(key)).deployment.status))).toEqual([
      "failed",
      "done",
      "failed",
    ]);
    expect(deployed(folder)).toEqual({ "App 0/mine.txt": "mine", "A_B/P.cbl": "A/B" });
  });

  test("a job that was overtaken, or whose package is damaged, changes nothing", async () => {
    const folder = await deploymentFolder();
    const first = await accepted({ "P.cbl": "first" });
    const overtaken = await takeJob();
    await accepted({ "P.cbl": "second" }, first.applicationId);
    await runJobs();
    await runJob(overtaken);
    const path = packagesIn(dataFolder())[0];
    writeFileSync(path, readFileSync(path, "latin1").replace("first", "wrong"), "latin1");
    await makeCurrent(first);
    await runJobs();
    expect((await getVersion(first)).deployment.error).toContain("P.cbl is damaged");
    expect([readdirSync(folder), readFileSync(join(folder, "App 0/P.cbl"), "utf8")]).toEqual([["App 0"], "second"]);
  });
});

test("the HTML report keeps users' text as text, and needs no other file", async () => {
  const key = await delivered({ "L.COPYX": punched({ "<img>": ["1"] }) }, await saveApplication({ name: "<script>" }));
  const html = await text((await downloadReport({ ...key, format: "html" })).body);
  expect(html).toContain(createHash("sha256").update("1\n").digest("hex"));
  expect(html).not.toMatch(/<script|<img|src=|href=/);
});
