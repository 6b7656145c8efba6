import { json } from "node:stream/consumers";
import { expect, test } from "vitest";
import { extractAgain } from "@/lib/console/extractions/extract-again";
import { saveLibrary } from "@/lib/console/libraries/save-library";
import { downloadExtractionReport } from "@/lib/console/review/extraction-report";
import { fileListSchema, listFiles } from "@/lib/console/review/list-files";
import { listMembers, memberListSchema } from "@/lib/console/review/list-members";
import { pendingChanges } from "@/lib/console/review/pending-changes";
import { getExtractedVersion, getVersion } from "@/lib/console/versions/get-version";
import { getVerdict } from "@/lib/console/workflow/get-verdict";
import { librarySchema } from "@/lib/extraction/settings/settings";
import { delivered, freshConsole, runJobs } from "@/lib/testing/console";
import { extracted } from "@/lib/testing/extracted";
import { program, punched, textOf, zipOf } from "@/lib/testing/fixtures";
import { saveExclusions } from "./change-configuration";
import { changeFiles } from "./change-files";
import { correctMember } from "./correct-member";
import { sampleFile } from "./sample-file";

const deck = (...names) => textOf(names.flatMap((name) => [`./ ADD NAME=${name}`, `       01 ${name}-REC PIC X.`]));
const FILES = {
  "a/ONE.txt": deck("A", "B"),
  "a/TWO.dat": punched({ C: ["       01 C PIC X."], D: ["       01 D PIC X."] }),
  "L.COPYX": punched({ E: ["x".repeat(90)] }),
  "BAD.COPYX": "no banner here\n",
  RATES: "A1 0047\n",
  "100%_PAY": program("PAY", "PROCEDURE DIVISION.", "    GOBACK."),
  "logo.png": "\x89PNG",
  ".DS_Store": "",
};

async function table(versionId, query = {}) {
  return (await listFiles(await getExtractedVersion({ versionId }), fileListSchema.parse(query))).rows;
}

async function again(versionId) {
  await extractAgain({ versionId });
  await runJobs();
  const { content } = await getExtractedVersion({ versionId });
  return (await listMembers(content.extractionId, memberListSchema.parse({}))).rows.map(({ path }) => path);
}

test("one table has each delivered file once, the doubtful first", async () => {
  await freshConsole();
  const { versionId } = await delivered(FILES, undefined, true);
  expect(
    (await table(versionId)).map(({ delivered, kind, doubt, members }) => [delivered, kind, doubt, members]),
  ).toEqual([
    ["BAD.COPYX", "dump", "unread", 0],
    ["L.COPYX", "dump", "warned", 1],
    ["RATES", "carried", "unrecognised", 0],
    ["a/ONE.txt", "dump", "none", 2],
    ["a/TWO.dat", "dump", "none", 2],
    ["100%_PAY", "source", "none", 1],
    ["logo.png", "carried", "none", 0],
    [".DS_Store", "excluded", "none", 0],
  ]);
  expect(await table(versionId, { q: "%_p" })).toMatchObject([{ path: "100%_PAY.cob", typedBy: "text" }]);
  expect(await table(versionId, { show: "doubtful" })).toHaveLength(3);
  expect(await table(versionId, { q: "one" })).toMatchObject([{ dump: { detected: true, library: null } }]);
});

test("a change to several dumps leaves each its other settings, and shows until it is extracted", async () => {
  await freshConsole();
  const { versionId } = await delivered({ "in.zip": await zipOf(FILES) }, undefined, true);
  const paths = ["in.zip/a/ONE.txt", "in.zip/a/TWO.dat"];
  await changeFiles({ versionId, paths, reading: { as: "dump", changes: { libraryContent: "other" } } });
  await changeFiles({ versionId, paths: ["in.zip/RATES"], reading: { as: "source", content: "rexx" } });
  const pending = async () =>
    (await table(versionId, { sort: "path" })).filter((row) => row.pending).map((row) => row.delivered);
  expect(await pending()).toEqual([...paths, "in.zip/RATES"]);
  expect(await again(versionId)).toEqual(
    expect.arrayContaining([`${paths[0]}/A.txt`, `${paths[1]}/C.txt`, "in.zip/RATES.rexx"]),
  );
  expect(await pending()).toEqual([]);

  await changeFiles({ versionId, paths: [...paths, "in.zip/RATES"], reading: { as: "automatic" } });
  expect((await getVersion({ versionId })).configuration).toEqual({ dumps: [], exclude: [], omitted: [], auto: true });
  expect(Buffer.from((await sampleFile({ versionId, path: paths[0] })).head).toString()).toBe(FILES["a/ONE.txt"]);
});

test("files that were not read start from the settings that would read them", async () => {
  await freshConsole();
  const { versionId } = await delivered(FILES);
  await changeFiles({ versionId, paths: ["a/ONE.txt", "a/TWO.dat"], reading: { as: "dump", changes: {} } });
  expect(await again(versionId)).toEqual(expect.arrayContaining(["a/ONE.txt/A.cpy", "a/TWO.dat/C.cpy"]));
});

test("settings and corrections follow their files into a wrapper folder and to a new date", async () => {
  await freshConsole();
  const first = await delivered({ "src/LIB.D261101": deck("A", "B", "C"), "src/RATES": "x\n", "src/old/X.cbl": "" });
  const { versionId, applicationId } = first;
  await changeFiles({ versionId, paths: ["src/LIB.D261101"], reading: { as: "dump", changes: {} } });
  await changeFiles({ versionId, paths: ["src/RATES"], reading: { as: "source", content: "rexx" } });
  await saveExclusions({ versionId, exclude: ["src/old/"] });
  await again(versionId);
  await correctMember({ versionId, path: "src/LIB.D261101/B.cpy", content: "pli" });
  await again(versionId);

  const next = await delivered(
    { "dec/src/LIB.D261201": deck("A", "B", "C"), "dec/src/RATES": "x\n", "dec/src/old/X.cbl": "" },
    applicationId,
  );
  expect(next.version).toMatchObject({
    stale: false,
    configuration: { dumps: [{ path: "dec/src/LIB.D261201" }], exclude: ["/dec/src/old/"] },
  });
  const { reasons, comparison } = await getVerdict(next.version);
  expect(comparison).toMatchObject({ counts: { unchanged: 4, added: 0, removed: 0, changed: 0 }, drops: [] });
  expect(reasons.map(({ text }) => text)).toContain("Your settings followed 3 files or folders to a new name.");
  expect(await again(next.versionId)).toEqual([
    "dec/src/LIB.D261201/A.cpy",
    "dec/src/LIB.D261201/B.pli",
    "dec/src/LIB.D261201/C.cpy",
    "dec/src/RATES.rexx",
  ]);
  expect((await getVersion(first)).configuration.dumps).toMatchObject([{ path: "src/LIB.D261101" }]);
});

test("detection is each version's own choice, and a library goes before it", async () => {
  await freshConsole();
  const { applicationId, versionId, version } = await delivered({ "ONE.DECK": deck("A", "B") }, undefined, true);
  expect((await delivered({ "ONE.DECK": deck("A", "B") }, applicationId)).version.content.summary.members).toBe(0);
  expect(await (await pendingChanges(version)).byLibraries()).toBe(false);
  await saveLibrary({
    library: librarySchema.parse({ libraryExtension: "DECK", banner: "./ ADD", leftMargin: 0, libraryContent: "pli" }),
  });
  expect(await (await pendingChanges(version)).byLibraries()).toBe(true);
  expect(await again(versionId)).toEqual(["ONE.DECK/A.pli", "ONE.DECK/B.pli"]);
});

test("the console's report is that of the command line, with detection too", async () => {
  await freshConsole();
  const { versionId, folder } = await delivered({ ...FILES, "in.zip": await zipOf(FILES) }, undefined, true);
  const { out: _out, files: _files, codes: _codes, ...report } = await extracted(folder, { auto: true });
  expect(await json((await downloadExtractionReport({ versionId })).body)).toEqual(JSON.parse(JSON.stringify(report)));
});
