/** The rows here are as release 0.1.0 wrote them, in the tables that it made. */
import { join } from "node:path";
import { expect, test } from "vitest";
import { getVersion } from "@/lib/console/versions/get-version";
import { db } from "@/lib/db/database";
import { sqliteUrl } from "@/lib/db/database-url";
import { migrate } from "@/lib/db/migrate";
import { freshConsole, ROOT, runJobs } from "@/lib/testing/console";
import { punched } from "@/lib/testing/fixtures";
import { databaseFor, POSTGRESQL } from "@/lib/testing/postgresql";
import { readTree, scratch } from "@/lib/testing/scratch";
import { releaseSilentJobs } from "./queue";

const RELEASED = POSTGRESQL ? /^migrations-postgresql\/0001_/ : /^migrations\/000[1-5]_/;
const PLAN = `{"pdsLibraries":[{"libraryExtension":"COPYX","libraryContent":"cobol-copybook","banner":"VMEMBER NAME","leftMargin":1,"lineMaxLength":80,"encoding":"auto","recordLength":"auto","keepTrailingBlanks":false}],"dumps":[],"exclude":[],"omitted":[]}`;
const THEN = "'2020-01-02T03:04:05.000+00:00'";

async function releasedConsole(location: string) {
  const data = scratch({ installation: "mark" });
  const url = POSTGRESQL ? await databaseFor(data) : sqliteUrl(join(data, "console.db"));
  const migrations = Object.entries(readTree(join(ROOT, "prisma"))).filter(([path]) => RELEASED.test(path));
  await migrate(scratch(Object.fromEntries(migrations.map(([path, sql]) => [`prisma/${path}`, sql]))), url);
  const insert = (rows) => db(url).$executeRawUnsafe(`INSERT INTO ${rows}`);
  await insert(`"Setting" VALUES ('installation', 'mark')`);
  await insert(`"SourceFolder" ("path") VALUES ('${location}')`);
  await insert(`"Application" ("name", "nameKey", "createdAt") VALUES ('Pay', 'pay', ${THEN})`);
  for (const [id, job] of [
    [1, `'running', 1, ${THEN}`],
    [2, "'queued', 0, NULL"],
  ]) {
    await insert(`"Version" ("applicationId", "name", "nameKey", "createdAt") VALUES (1, 'V${id}', 'v${id}', ${THEN})`);
    await insert(`"Source" ("versionId", "name", "location") VALUES (${id}, '', '${location}')`);
    await insert(`"Extraction" ("versionId", "plan", "inputs", "createdAt", "status", "attempt", "heartbeatAt")
      VALUES (${id}, '${PLAN}', '[{"dumps":[],"exclude":[],"omitted":[]},[${id}]]', ${THEN}, ${job})`);
  }
  await db(url).$disconnect();
  return data;
}

test("the jobs that release 0.1.0 left queued or running are run after the upgrade", async () => {
  await freshConsole(await releasedConsole(scratch({ "L.COPYX": punched({ A: ["text"] }) })));
  await releaseSilentJobs();
  await runJobs();
  for (const versionId of [1, 2]) expect((await getVersion({ versionId })).content.summary.members).toBe(1);
  expect(await db().extraction.findMany({ orderBy: { id: "asc" } })).toMatchObject([
    { status: "done", attempt: 2 },
    { status: "done", attempt: 1 },
  ]);
});
