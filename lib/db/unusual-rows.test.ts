import { text } from "node:stream/consumers";
import { beforeEach, expect, test } from "vitest";
import { verify } from "@/lib/console/backup/verify";
import { checkAgain } from "@/lib/console/completeness/check-again";
import { getCompleteness } from "@/lib/console/completeness/get-completeness";
import { getMap, mapQuerySchema } from "@/lib/console/completeness/get-map";
import { usesOf } from "@/lib/console/completeness/list-uses";
import { resolveName } from "@/lib/console/completeness/resolve-name";
import { prepareFix } from "@/lib/console/fine-tuning/prepare-fix";
import { downloadFile } from "@/lib/console/review/downloads";
import { getMember } from "@/lib/console/review/get-member";
import { listMembers, memberListSchema } from "@/lib/console/review/list-members";
import { rowIdSchema } from "@/lib/console/schemas";
import { deleteVersion } from "@/lib/console/versions/delete-version";
import { getVersion } from "@/lib/console/versions/get-version";
import { toPdsError } from "@/lib/errors";
import { delivered, freshConsole, runJobs } from "@/lib/testing/console";
import { program, punched, zipOf } from "@/lib/testing/fixtures";
import { POSTGRESQL } from "@/lib/testing/postgresql";
import { db } from "./database";

const TABLES = ["Member", "OtherFile", "Dump", "Finding", "Reference", "Provider"];
const counts = () =>
  Promise.all(TABLES.map(async (name) => (await db().$queryRawUnsafe(`SELECT "id" FROM "${name}"`)).length));
const list = (query = {}) => memberListSchema.parse(query);

/** Scattered, so that PostgreSQL cannot compress it. */
const ideographs = (length: number, from = 0) =>
  String.fromCharCode(...Array.from({ length }, (_, index) => 0x4e00 + (((from + index) ** 2 * 7919) % 20_011)));

/** Gives rows in every table. */
const filesIn = (folder: string) => ({
  [`${folder}/L.COPYX`]: punched({ B: ["x".repeat(90)] }),
  [`${folder}/C.cbl`]: program("C", "COPY B.", "COPY GONE."),
  [`${folder}/notes.md`]: "Notes\n",
});

beforeEach(async () => void (await freshConsole()));

test("a NUL in a member's reference is missing like any other name, with its use", async () => {
  const { version, extractionId } = await delivered({ "P.cbl": program("P", "CALL 'A\0B'") });
  const { missing } = await getCompleteness(version);
  expect(missing).toMatchObject([{ name: "A\0B" }]);
  expect(await usesOf(extractionId, missing[0], false)).toMatchObject([{ path: "P.cbl" }]);
  await expect(getMember(extractionId, "P\0.cbl", list())).rejects.toMatchObject({ code: "NOT_FOUND" });
  expect((await listMembers(extractionId, list({ q: "\0", dump: "\0" }))).total).toBe(0);
});

test("the longest paths are stored, listed in order, read and deleted", async () => {
  const long = Array.from({ length: 12 }, (_, index) => ideographs(80, index * 80)).join("/");
  const zip = await zipOf({ ...filesIn(long), "A.cbl": program("A"), "D.cbl": program("D") });
  const key = await delivered({ "d.zip": zip }, undefined, true);
  expect(key.version.job?.error ?? null).toBeNull();
  const { rows } = await listMembers(key.extractionId, list());
  expect(rows.map(({ name }) => name)).toEqual(["A", "B", "C", "D"]);
  const path = `d.zip/${long}/C.cbl`;
  expect(await getMember(key.extractionId, path, list())).toMatchObject({
    previous: { name: "B" },
    next: { name: "D" },
  });
  expect(await text((await downloadFile({ ...key, path })).body)).toContain("COPY GONE");
  const before = await counts();
  expect(before).not.toContain(0);
  await checkAgain(key);
  await runJobs();
  expect([(await getVersion(key)).check.status, await counts()]).toEqual(["done", before]);
  expect(await usesOf(key.extractionId, { kind: "copybook", name: "GONE" }, false)).toMatchObject([{ path }]);
  expect((await verify()).faults).toEqual([]);
  await deleteVersion(key);
  expect(await counts()).toEqual(TABLES.map(() => 0));
});

test.runIf(POSTGRESQL)("other text that no index can hold is refused in words", async () => {
  const { versionId } = await delivered({ "P.cbl": program("P") });
  const resolving = resolveName({ versionId, kind: "program", name: "V", member: ideographs(1024), standsFor: [] });
  expect(await resolving.catch(toPdsError)).toMatchObject({
    code: "INVALID",
    message: expect.stringContaining("too long"),
  });
});

test.runIf(POSTGRESQL)("rows are numbered past 32 bits", async () => {
  for (const name of TABLES) await db().$executeRawUnsafe(`SELECT setval('"${name}_id_seq"', ${2 ** 32})`);
  const { version, extractionId } = await delivered(filesIn("src"));
  const { rows } = await listMembers(extractionId, list({ sort: "lines" }));
  expect(rows.map(({ id }) => id).sort()).toEqual([2 ** 32 + 1, 2 ** 32 + 2]);
  expect((await getMember(extractionId, rows[0].path, list({ sort: "lines" }))).next.path).toBe(rows[1].path);
  expect(JSON.stringify(await getMap(version, mapQuerySchema.parse({})))).toContain("GONE");
  const { id } = await db().finding.findFirst({ where: { code: "LINE_TRUNCATED" } });
  expect(JSON.stringify(await prepareFix({ findingId: rowIdSchema.parse(id) }))).toContain("src/L.COPYX");
});
