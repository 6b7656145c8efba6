import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { getExtractedVersion, getVersion } from "@/lib/console/versions/get-version";
import { acceptVersion } from "@/lib/console/workflow/decide-version";
import { deliverVersion } from "@/lib/console/workflow/deliver-version";
import { getAssessment } from "@/lib/console/workflow/get-assessment";
import { db } from "@/lib/db/database";
import { dataFolder } from "@/lib/store/data-folder";
import { delivered, freshConsole, packagesIn, runJobs } from "@/lib/testing/console";
import { program, punched } from "@/lib/testing/fixtures";
import { checkAgain } from "./check-again";
import { getCompleteness } from "./get-completeness";
import { listNeeds, needListSchema } from "./list-uses";
import { resolveName } from "./resolve-name";
import { setSearchOrder } from "./set-search-order";

const completenessOf = async (key) => getCompleteness(await getExtractedVersion(key));
const missingIn = async (key) => (await completenessOf(key)).missing.map(({ name }) => name);
const book = (value) => punched({ B: [`       01 X PIC X(8) VALUE '${value}'.`] });
const CALLER = { "P.cbl": program("P", "COPY B.", "COPY TABLE.", "CALL X"), "TABLE.dcl": "       01 T PIC X.\n" };

test("an accepted version of an earlier release is not called complete until it is checked again, from its package alone", async () => {
  await freshConsole();
  const { versionId, extractionId, folder } = await delivered({ ...CALLER, "A.COPYX": book("TAX") });
  const fresh = await completenessOf({ versionId });
  const rows = async () => db().reference.findMany({ omit: { id: true }, orderBy: { id: "asc" } });
  const references = await rows();
  await deliverVersion({ versionId });
  await acceptVersion({ versionId, by: "Ada", comment: "" });
  rmSync(folder, { recursive: true });
  const earlier = {
    absent: [],
    unresolved: [],
    programs: 1,
    gaps: [],
    namesakes: [],
    duplicateProgramIds: [],
    unusedCopybooks: [],
  };
  await db().extraction.update({ where: { id: extractionId }, data: { inventory: JSON.stringify(earlier) } });
  const reasons = async () =>
    (await getAssessment(await getVersion({ versionId }))).reasons.map(({ text }) => text).join();
  expect(await reasons()).toContain("an earlier release checked it");

  await checkAgain({ versionId });
  await runJobs();
  expect(await completenessOf({ versionId })).toEqual(fresh);
  expect(await rows()).toEqual(references);
  expect(await reasons()).toBe("1 name is missing: TAX. The source needs it, but it was not sent.");
  expect(await getVersion({ versionId })).toMatchObject({ state: "accepted", check: { status: "done" } });
});

test("a damaged package fails the check, and what was known stays", async () => {
  await freshConsole();
  const { versionId } = await delivered({ "P.cbl": program("P", "COPY GONE.") });
  const path = packagesIn(dataFolder())[0];
  writeFileSync(path, readFileSync(path, "latin1").replace("COPY GONE", "MOVE GONE"), "latin1");
  await checkAgain({ versionId });
  await runJobs();
  expect((await getVersion({ versionId })).check).toMatchObject({
    status: "failed",
    error: expect.stringContaining("P.cbl"),
  });
  expect(await missingIn({ versionId })).toEqual(["GONE"]);
});

test("what a user resolves holds for this version and the next, until it is taken back", async () => {
  await freshConsole();
  const files = { "P.cbl": program("P", "CALL X") };
  const { versionId, applicationId } = await delivered(files);
  const key = { versionId, kind: "program", name: "X", member: "" };
  await resolveName({ ...key, standsFor: ["P", "TAX"] });
  await runJobs();
  expect(await missingIn(key)).toEqual(["TAX"]);
  expect(await missingIn(await delivered(files, applicationId))).toEqual(["TAX"]);
  expect(await missingIn(await delivered(files))).toEqual([]);
  await resolveName(key);
  await runJobs();
  expect(await completenessOf(key)).toMatchObject({ verdict: "unknown", unresolved: [{ name: "X" }] });
});

test("the search order holds for this version and the next", async () => {
  await freshConsole();
  const { versionId, applicationId } = await delivered({ ...CALLER, "A.COPYX": book("OLD"), "B.COPYX": book("NEW") });
  expect(await missingIn({ versionId })).toEqual(["OLD"]);
  await setSearchOrder({ versionId, libraries: ["B.COPYX", "A.COPYX"] });
  await runJobs();
  expect(await missingIn({ versionId })).toEqual(["NEW"]);
  const next = await delivered({ ...CALLER, "in/A.COPYX": book("OLD"), "in/B.COPYX": book("NEWER") }, applicationId);
  expect(await missingIn(next)).toEqual(["NEWER"]);
});

test("a copybook that only one language lacks is shown with that language's uses alone", async () => {
  await freshConsole();
  const files = {
    "P.cbl": program("P", "COPY REC."),
    "Q.pli": " Q: PROC;\n %INCLUDE REC;\n END;\n",
    "REC.cpy": "       01 A PIC X.\n       01 B PIC X.\n",
  };
  const key = await delivered(files);
  const { rows } = await listNeeds(key.extractionId, (await completenessOf(key)).missing, needListSchema.parse({}));
  expect(rows).toMatchObject([{ name: "REC", users: 1, usedBy: [{ path: "Q.pli" }] }]);
});
