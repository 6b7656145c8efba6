import { beforeEach, expect, test } from "vitest";
import { changeListSchema, compareVersions, pageOfChanges } from "@/lib/console/comparison/compare-versions";
import { db } from "@/lib/db/database";
import { delivered, freshConsole, runJobs } from "@/lib/testing/console";
import { program } from "@/lib/testing/fixtures";
import { checkAgain } from "./check-again";
import { markExternal } from "./expectations";
import { getMap, mapQuerySchema } from "./get-map";
import { getNeighbours } from "./get-neighbours";
import { listTouched } from "./list-touched";

beforeEach(async () => void (await freshConsole()));

const FILES = {
  "J.jcl": "//J JOB\n// EXEC R",
  "R.prc": "// EXEC PGM=P",
  "P.cbl": program("P", "COPY A.", "COPY DFHAID.", "CALL 'Q'"),
  "Q.cbl": program("Q", "COPY B.", "CALL 'P'"),
  "A.cpy": "       COPY GONE.",
  "B.cpy": "       COPY C.",
  "C.cpy": "       01 C PIC X.",
};
const mapOf = (version, query = {}) => getMap(version, mapQuerySchema.parse(query));
const listed = async (version, query) =>
  (await mapOf(version, query)).rows.rows.map(({ name, through }) => (through ? `${name} < ${through.name}` : name));

test("a member's lists have all that it needs and all that depends on it, through circles too", async () => {
  const { version } = await delivered(FILES);
  expect(await listed(version, { of: "P.cbl" })).toEqual(["Q", "A", "DFHAID", "B < Q", "GONE < A", "C < B"]);
  expect(await listed(version, { of: "P.cbl", show: "missing" })).toEqual(["GONE < A"]);
  expect(await listed(version, { of: "/copybook/GONE", sort: "name" })).toEqual([
    "A",
    expect.stringMatching(/^J </),
    "P < A",
    "Q < P",
    "R < P",
  ]);
});

test("what others supply is listed and not drawn, as soon as it is marked", async () => {
  const { version, applicationId } = await delivered(FILES);
  const absent = async () => (await mapOf(version)).drawing.boxes.filter(({ status }) => status !== "present");
  expect(await absent()).toMatchObject([{ title: "GONE", note: "missing copybook" }]);
  await markExternal({ applicationId, kind: "copybook", name: "GONE", external: true });
  expect(await absent()).toEqual([]);
  expect((await mapOf(version, { q: "gon" })).found).toMatchObject({ first: [{ status: "supplied" }], total: 1 });
});

test("an address that names nothing gives the whole application", async () => {
  const { version } = await delivered(FILES);
  expect(await mapOf(version, { of: "NO.cbl", open: "2.900.999_x", list: "touched" })).toMatchObject({
    node: undefined,
    opened: [],
    list: undefined,
    rows: { total: 9 },
  });
});

test("to start a transaction is to need its program, and not all that its CSD member defines", async () => {
  const { version, extractionId } = await delivered({
    "MENU.cbl": program("MENU"),
    "PAY.cbl": program("PAY"),
    "APP.csd": " DEFINE TRANSACTION(PAY1) GROUP(G) PROGRAM(PAY)\n DEFINE TRANSACTION(TAX1) GROUP(G) PROGRAM(TAX)\n",
  });
  for (const name of ["PAY", "TAX"])
    await db().reference.updateMany({ where: { name }, data: { transaction: `${name}1` } });
  const started = { extractionId, kind: "transaction", name: "PAY1" };
  await db().reference.create({ data: { ...started, path: "MENU.cbl", line: 1, variable: false } });
  await db().provider.create({ data: { ...started, path: "APP.csd" } });
  expect(await listed(version, { of: "MENU.cbl" })).toEqual(["PAY1", "PAY < PAY1"]);
  expect(await listed(version, { of: "/program/TAX" })).toEqual(["APP", "TAX1"]);
});

test("a link opens the delivered copybook, even where the first release put its mapset first", async () => {
  const { version, extractionId } = await delivered({
    "M.bms": "M        DFHMSD TYPE=MAP\n         END\n",
    "M.cpy": "       01 MI PIC X.",
    "P.cbl": program("P", "COPY M."),
  });
  await db().provider.deleteMany();
  for (const path of ["M.bms", "M.cpy"])
    await db().provider.create({ data: { extractionId, path, kind: "copybook", name: "M" } });
  expect((await getNeighbours(version, "P.cbl")).uses).toMatchObject([{ target: { path: "M.cpy" } }]);
  expect((await mapOf(version, { of: "P.cbl" })).rows.rows).toMatchObject([{ path: "M.cpy" }]);
  expect(await getNeighbours(version, "M.bms")).toMatchObject({ usedBy: [], takenInstead: ["M.cpy"] });
});

test("each language gets its own copybook of a name", async () => {
  const { version } = await delivered({
    "REC.cpy": "       01 REC PIC X.",
    "REC.pli": " DCL 1 REC, 2 F CHAR(1);",
    "P.cbl": program("P", "COPY REC."),
    "Q.pli": " Q: PROC OPTIONS(MAIN);\n %INCLUDE REC;\n END Q;\n",
  });
  expect((await mapOf(version, { of: "Q.pli" })).rows.rows).toMatchObject([{ path: "REC.pli", role: "copybook" }]);
  expect(await getNeighbours(version, "REC.cpy")).toMatchObject({ usedBy: [{ path: "P.cbl" }], usedByCount: 1 });
});

test("the map waits for a check, and then shows what that found", async () => {
  const { version, versionId } = await delivered(FILES);
  await db().reference.deleteMany();
  expect(await listed(version, { of: "A.cpy" })).toEqual([]);
  await db().extraction.updateMany({ data: { inventory: null } });
  expect(await mapOf(version)).toBe("none");
  await checkAgain({ versionId });
  expect([await mapOf(version), await getNeighbours(version, "A.cpy")]).toEqual(["coming", "coming"]);
  await runJobs();
  expect(await listed(version, { of: "A.cpy" })).toEqual(["GONE"]);
});

test("a changed copybook touches the programs that copy it, directly or not, and not their callers", async () => {
  const { version: base, applicationId } = await delivered(FILES);
  const { "A.cpy": _, ...kept } = FILES;
  const changed = { "C.cpy": "       01 C PIC XX.", "R.prc": "//S EXEC PGM=P", "J.jcl": "//J JOB 1\n// EXEC R" };
  const { version } = await delivered({ ...kept, ...changed }, applicationId);
  const changes = await pageOfChanges(await compareVersions({ version, base }), changeListSchema.parse({}));
  expect((await listTouched(version, base, changes)).rows).toMatchObject([
    { after: "C.cpy", touched: { programs: 1, jobs: 0, first: [{ name: "Q" }] } },
    { after: "J.jcl", touched: undefined },
    { after: "R.prc", touched: { programs: 0, jobs: 1 } },
    { before: "A.cpy", touched: { first: [{ name: "P" }] } },
  ]);
});
