import { join } from "node:path";
import { text } from "node:stream/consumers";
import { beforeEach, expect, test } from "vitest";
import { recover } from "@/lib/console/backup/recover";
import { verify } from "@/lib/console/backup/verify";
import { checkAgain } from "@/lib/console/completeness/check-again";
import { getCompleteness } from "@/lib/console/completeness/get-completeness";
import { getMap, mapQuerySchema } from "@/lib/console/completeness/get-map";
import { resolveName } from "@/lib/console/completeness/resolve-name";
import { usesOf } from "@/lib/console/completeness/uses";
import { prepareFix } from "@/lib/console/fine-tuning/prepare-fix";
import { downloadFile } from "@/lib/console/review/downloads";
import { getMember } from "@/lib/console/review/get-member";
import { listMembers, memberListSchema } from "@/lib/console/review/list-members";
import { rowIdSchema } from "@/lib/console/schemas";
import { deleteVersion } from "@/lib/console/versions/delete-version";
import { getVersion } from "@/lib/console/versions/get-version";
import { toPdsError } from "@/lib/errors";
import { snapshot } from "@/lib/store/snapshot";
import { delivered, freshConsole, ROOT, runJobs } from "@/lib/testing/console";
import { program, punched, zipOf } from "@/lib/testing/fixtures";
import { keepDatabase } from "@/lib/testing/older-database";
import { databaseFor, POSTGRESQL } from "@/lib/testing/postgresql";
import { scratch } from "@/lib/testing/scratch";
import { copyTables } from "./copy-tables";
import { db } from "./database";
import { sqliteUrl } from "./database-url";
import { migrate } from "./migrate";

const TABLES = ["Member", "OtherFile", "Dump", "Finding", "Reference", "Provider"];
const idsIn = (database) =>
  Promise.all(
    TABLES.map(async (name) =>
      (await database.$queryRawUnsafe(`SELECT "id" FROM "${name}" ORDER BY 1`)).map(({ id }) => Number(id)),
    ),
  );
const counts = async () => (await idsIn(db())).map((ids) => ids.length);
const list = (query = {}) => memberListSchema.parse(query);

/** Scattered, so that PostgreSQL cannot compress it. */
const ideographs = (length: number, from = 0) =>
  String.fromCharCode(...Array.from({ length }, (_, index) => 0x4e00 + (((from + index) ** 2 * 7919) % 20_011)));

const LONG = Array.from({ length: 12 }, (_, index) => ideographs(80, index * 80)).join("/");

/** Gives rows in every table. */
const filesIn = (folder: string) => ({
  [`${folder}/L.COPYX`]: punched({ B: ["x".repeat(90)] }),
  [`${folder}/C.cbl`]: program("C", "COPY B.", "COPY GONE."),
  [`${folder}/notes.md`]: "Notes\n",
});

async function numberFrom(last: number) {
  for (const name of TABLES) await db().$executeRawUnsafe(`SELECT setval('"${name}_id_seq"', ${last})`);
}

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
  const zip = await zipOf({ ...filesIn(LONG), "A.cbl": program("A"), "D.cbl": program("D") });
  const key = await delivered({ "d.zip": zip }, undefined, true);
  expect(key.version.job?.error ?? null).toBeNull();
  const { rows } = await listMembers(key.extractionId, list());
  expect(rows.map(({ name }) => name)).toEqual(["A", "B", "C", "D"]);
  const path = `d.zip/${LONG}/C.cbl`;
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
  await numberFrom(2 ** 32);
  const { version, extractionId } = await delivered(filesIn("src"));
  const { rows } = await listMembers(extractionId, list({ sort: "lines" }));
  expect(rows.map(({ id }) => id).sort()).toEqual([2 ** 32 + 1, 2 ** 32 + 2]);
  expect((await getMember(extractionId, rows[0].path, list({ sort: "lines" }))).next.path).toBe(rows[1].path);
  expect(JSON.stringify(await getMap(version, mapQuerySchema.parse({})))).toContain("GONE");
  const { id } = await db().finding.findFirst({ where: { code: "LINE_TRUNCATED" } });
  expect(JSON.stringify(await prepareFix({ findingId: rowIdSchema.parse(id) }))).toContain("src/L.COPYX");
});

test.runIf(POSTGRESQL)("wide ids and long paths are backed up, moved back and recovered", async () => {
  const putBack = await keepDatabase();
  await numberFrom(2 ** 32);
  await delivered({ "d.zip": await zipOf({ ...filesIn(LONG), ...filesIn("short") }) }, undefined, true);
  const [ids, before] = [await idsIn(db()), await counts()];
  expect(before).not.toContain(0);

  const [backup, moved] = [join(scratch(), "console.db"), await databaseFor(scratch())];
  await snapshot(backup, ROOT);
  await migrate(ROOT, moved);
  await copyTables(sqliteUrl(backup), moved);
  expect([await idsIn(db(sqliteUrl(backup))), await idsIn(db(moved))]).toEqual([ids, ids]);
  await Promise.all([sqliteUrl(backup), moved].map((url) => db(url).$disconnect()));

  await putBack();
  expect(await recover()).toMatchObject([{ whole: true }]);
  await runJobs();
  expect([await counts(), (await verify()).faults]).toEqual([before, []]);
});
