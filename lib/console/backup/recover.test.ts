import { copyFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { getCompleteness } from "@/lib/console/completeness/get-completeness";
import { extractAgain } from "@/lib/console/extractions/extract-again";
import { downloadVersion } from "@/lib/console/review/downloads";
import { deleteVersion } from "@/lib/console/versions/delete-version";
import { getVersion } from "@/lib/console/versions/get-version";
import { acceptVersion } from "@/lib/console/workflow/decide-version";
import { deliverVersion } from "@/lib/console/workflow/deliver-version";
import { db } from "@/lib/db/database";
import { describeTheRest } from "@/lib/store/descriptions/describe";
import { listLost } from "@/lib/store/descriptions/lost-versions";
import { sweep } from "@/lib/store/sweep";
import { freshConsole, packagesIn, queued, runJobs, uploaded } from "@/lib/testing/console";
import { punched } from "@/lib/testing/fixtures";
import { keepDatabase } from "@/lib/testing/older-database";
import { recover } from "./recover";
import { verify } from "./verify";

const dump = (text) => `${punched({ A: [`       COPY ${text}.`, "x".repeat(90)] })}VMEMBER NAME  B\nVALIASES      C\n`;
const zipOf = async (key) => buffer((await downloadVersion(key)).body);
const named = async (name) => ({ versionId: (await db().version.findFirstOrThrow({ where: { name } })).id });

async function rowsOf(key) {
  const query = {
    where: { extraction: { versionId: key.versionId } },
    omit: { id: true, extractionId: true },
    orderBy: { id: "asc" },
  };
  return [await db().member.findMany(query), await db().dump.findMany(query), await db().finding.findMany(query)];
}

test("an older database destroys nothing, and a version that it does not know comes back whole", async () => {
  const data = await freshConsole();
  const { applicationId } = await uploaded(dump("ONE"));
  const putBack = await keepDatabase();
  const later = await uploaded(dump("TWO"), applicationId);
  await deliverVersion(later);
  await acceptVersion({ ...later, by: "Ada", comment: "Agreed" });
  const [before, zip, rows] = [await getVersion(later), await zipOf(later), await rowsOf(later)];

  await putBack();
  // It gives out the same numbers and the same name again.
  const other = await uploaded(dump("THREE"), applicationId);
  await sweep();
  expect(
    listLost()
      .map(({ kind, label }) => [kind, label.version.name])
      .sort(),
  ).toEqual([
    ["original", "Version 2"],
    ["package", "Version 2"],
  ]);

  expect(await recover()).toEqual([{ title: "App 0 › Version 2 (recovered)", whole: true }]);
  await runJobs();
  const back = await named("Version 2 (recovered)");
  const { state, createdAt, diskBytes, decision } = before;
  expect(await getVersion(back)).toMatchObject({
    state,
    createdAt,
    diskBytes,
    stale: false,
    decision: { ...decision, overId: null },
    content: { summary: before.content.summary },
  });
  expect([await zipOf(back), await rowsOf(back)]).toEqual([zip, rows]);
  expect((await getCompleteness(await getVersion(back))).missing).toMatchObject([{ name: "TWO" }]);
  expect((await zipOf(other)).toString()).toContain("THREE");
  expect([await verify(), readdirSync(join(data, "set-aside"))]).toMatchObject([{ versions: 3, faults: [] }, []]);
  expect(await recover()).toEqual([]);
});

test("what was set aside returns by itself with the newer database", async () => {
  await freshConsole();
  const older = await keepDatabase();
  const key = await uploaded(dump("ONE"));
  const newer = await keepDatabase();
  await older();
  await sweep();
  expect(listLost()).toHaveLength(2);
  await newer();
  await sweep();
  expect([listLost(), (await verify()).faults, (await zipOf(key)).toString()]).toEqual([
    [],
    [],
    expect.stringContaining("ONE"),
  ]);
});

test("a job that an older database runs again does not replace the package that it has made since", async () => {
  const data = await freshConsole();
  const key = await queued({ "L.COPYX": dump("ONE") });
  await runJobs();
  const zip = await zipOf(key);
  await db().extraction.updateMany({ data: { status: "failed" } });
  await sweep();
  expect([packagesIn(data), listLost()]).toMatchObject([[], [{ bytes: zip.length }]]);
});

test("a package or an original that nothing describes becomes a version to extract", async () => {
  const data = await freshConsole();
  await uploaded(dump("ONE"));
  copyFileSync(packagesIn(data)[0], join(data, "packages/7.zip"));
  writeFileSync(join(data, "uploads", "a".repeat(32)), dump("TWO"));
  writeFileSync(join(data, "packages/notes.txt"), "mine");
  expect(await recover()).toEqual([
    { title: "Recovered files › 7.zip", whole: false },
    { title: `Recovered files › ${"a".repeat(32)}`, whole: false },
  ]);
  await runJobs();
  for (const [name, text] of [
    ["7.zip", "ONE"],
    ["a".repeat(32), "TWO"],
  ])
    expect((await zipOf(await named(name))).toString()).toContain(`COPY ${text}`);
  expect(readdirSync(join(data, "packages"))).toContain("notes.txt");
});

test("packages and originals that an earlier release stored are described and hashed", async () => {
  const data = await freshConsole();
  const putBack = await keepDatabase();
  await uploaded(dump("ONE"));
  for (const ending of [".json", ".rows.gz"]) rmSync(packagesIn(data)[0] + ending);
  await db().source.updateMany({ data: { sha256: null } });
  expect((await verify()).unhashed).toBe(1);
  await describeTheRest();
  expect((await verify()).unhashed).toBe(0);
  await putBack();
  expect(await recover()).toEqual([{ title: "App 0 › Version 1", whole: true }]);
});

test("an original is hashed too if its extraction failed, or its package is described already", async () => {
  await freshConsole();
  await uploaded(dump("ONE"));
  await db().source.updateMany({ data: { sha256: null } });
  await uploaded("PK\x03\x04 and no more");
  expect(await db().extraction.count({ where: { status: "failed" } })).toBe(1);
  expect((await verify()).unhashed).toBe(2);
  await describeTheRest();
  expect((await verify()).unhashed).toBe(0);
});

test("what is deleted or replaced on request is gone, and not set aside", async () => {
  const data = await freshConsole();
  const key = await uploaded(dump("ONE"));
  await extractAgain(key);
  await runJobs();
  await deleteVersion(key);
  expect([readdirSync(join(data, "packages")), readdirSync(join(data, "uploads")), listLost()]).toEqual([[], [], []]);
});

test("release 0.1.0, which deletes what it does not know, would take none of these files for its own", async () => {
  const data = await freshConsole();
  await uploaded(dump("ONE"));
  const names = ["packages", "uploads"].flatMap((folder) => readdirSync(join(data, folder)));
  expect(names).toHaveLength(4);
  expect(names.filter((name) => /^\d+\.(zip$|draft-)|^[0-9a-f]{32}$/.test(name))).toEqual([]);
});
