import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { trustProcess } from "@/lib/console/actors/actor";
import { checkAgain } from "@/lib/console/completeness/check-again";
import { fileListSchema, listFiles } from "@/lib/console/review/list-files";
import { getVersion } from "@/lib/console/versions/get-version";
import { toPdsError } from "@/lib/errors";
import { releaseSilentJobs } from "@/lib/jobs/queue";
import { openStore } from "@/lib/store/open-store";
import { delivered, ROOT, runJobs } from "@/lib/testing/console";
import { program } from "@/lib/testing/fixtures";
import { databaseFor, POSTGRESQL } from "@/lib/testing/postgresql";
import { lineTo, ownPostgresql, pgbouncerFor, sql } from "@/lib/testing/postgresql-servers";
import { readTree, scratch } from "@/lib/testing/scratch";
import { db } from "./database";
import { migrate } from "./migrate";

async function consoleOn(url: string, data: string) {
  vi.stubEnv("PDS_SOURCE_ROOT", "");
  vi.stubEnv("DATABASE_URL", url);
  trustProcess();
  await openStore({ data, root: ROOT });
  onTestFinished(() => db(url).$disconnect());
}

/** Takes Prisma's statements, our own and pg-boss's, in transactions and out of them. */
async function expectToWork(url: string, data = scratch()) {
  await consoleOn(url, data);
  const key = await delivered({ "P.cbl": program("P", "COPY GONE.") });
  expect((await listFiles(key.version, fileListSchema.parse({}))).total).toBe(1);
  await checkAgain(key);
  await releaseSilentJobs();
  await runJobs();
  expect((await getVersion(key)).check.status).toBe("done");
}

/** A role that may connect to a new database, and no more. */
async function roleIn() {
  const [admin, role] = [await databaseFor(scratch()), `Pds-${randomUUID().slice(0, 8)}`];
  await sql(admin, `CREATE ROLE "${role}" LOGIN; REVOKE CREATE ON SCHEMA public FROM PUBLIC`);
  return { admin, role, url: Object.assign(new URL(admin), { username: role }).href };
}

const schemasWith = async (url, table) =>
  (await sql(url, `SELECT schemaname FROM pg_tables WHERE tablename = '${table}' ORDER BY 1`)).map(
    ({ schemaname }) => schemaname,
  );

describe.runIf(POSTGRESQL)("on PostgreSQL", { timeout: 120_000 }, () => {
  test("a role needs only its own schema", async () => {
    const { admin, role, url } = await roleIn();
    await sql(admin, `CREATE SCHEMA AUTHORIZATION "${role}"`);
    await expectToWork(url);
    expect([await schemasWith(admin, "Member"), await schemasWith(admin, "pgboss_job")]).toEqual([[role], [role]]);
  });

  test("?schema= names the schema, through PgBouncer too, beside another role's console in public", async () => {
    const { admin, role, url } = await roleIn();
    await migrate(ROOT, admin);
    await sql(admin, `CREATE SCHEMA "Main frame" AUTHORIZATION "${role}"`);
    await expectToWork(`${await pgbouncerFor(url)}?schema=Main%20frame`);
    expect(await sql(admin, `SELECT "name" FROM "Main frame"."Member"`)).toEqual([{ name: "P" }]);
    expect(await sql(admin, `SELECT FROM public."Application"`)).toEqual([]);
  });

  test("a schema is made where the role may, and is kept to when a console arrives in public", async () => {
    const url = await databaseFor(scratch());
    await migrate(ROOT, `${url}?schema=pds`);
    await migrate(ROOT, url);
    await expectToWork(`${url}?schema=pds`);
    expect(await sql(url, `SELECT "name" FROM pds."Member"`)).toEqual([{ name: "P" }]);
  });

  test("a schema that cannot be made is reported", async () => {
    await expect(migrate(ROOT, `${(await roleIn()).url}?schema=pds`)).rejects.toMatchObject({
      code: "CANNOT_START",
      message: expect.stringContaining("permission denied"),
    });
  });

  test.each(["", "?schema=ignored"])(
    "the tables of 0.1.0 are found in public, with %j and a role's schema",
    async (query) => {
      const { admin, role, url } = await roleIn();
      const first = readTree(join(ROOT, "prisma/migrations-postgresql/0001_models"))["migration.sql"];
      const released = `${first}; CREATE TABLE "_prisma_migrations" ("id" TEXT, "checksum" TEXT, "finished_at" TIMESTAMPTZ,
      "migration_name" TEXT, "applied_steps_count" INTEGER); INSERT INTO "_prisma_migrations" ("migration_name") VALUES ('0001_models');`;
      await sql(admin, `GRANT CREATE ON SCHEMA public TO "${role}"`);
      await sql(url, `${released} INSERT INTO "Application" ("name", "nameKey") VALUES ('Old', 'old')`);
      await sql(url, `INSERT INTO "Setting" VALUES ('installation', 'mark')`);
      // Once its role had a schema, that release made empty tables there, and went on reading public.
      await sql(admin, `CREATE SCHEMA AUTHORIZATION "${role}"`);
      await sql(url, released);
      await expectToWork(url + query, scratch({ installation: "mark" }));
      expect(await db().application.count({ where: { name: "Old" } })).toBe(1);
      expect(await schemasWith(admin, "pgboss_job")).toEqual(["public"]);
    },
  );

  test("each sslmode means what it does in libpq", async () => {
    const server = await ownPostgresql("hostnossl all tls all reject", "hostssl all plain all reject");
    await sql(server.url, "CREATE ROLE tls LOGIN; CREATE ROLE plain LOGIN");
    const { own, other } = server.certificates;
    async function outcome(username, query, hostname = "127.0.0.1") {
      const url = `${Object.assign(new URL(server.url), { username, hostname })}?${query}`;
      const asked = db(url).$queryRaw`SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()`;
      return asked
        .then(([{ ssl }]) => (ssl ? "encrypted" : "plain"))
        .catch((error) => /certificate|rejects/.exec(error.message)?.[0] ?? error.message)
        .finally(() => db(url).$disconnect());
    }
    const cases = [
      ["plain", "postgres", "sslmode=disable"],
      ["rejects", "tls", "sslmode=disable"],
      ["plain", "postgres", "sslmode=allow"],
      ["encrypted", "tls", "sslmode=allow"],
      ["encrypted", "postgres", ""],
      ["encrypted", "postgres", "sslmode=prefer"],
      ["plain", "plain", "sslmode=prefer"],
      ["encrypted", "postgres", "sslmode=require"],
      ["rejects", "plain", "sslmode=require"],
      ["certificate", "postgres", `sslmode=require&sslrootcert=${other}`],
      ["encrypted", "postgres", `sslmode=verify-ca&sslrootcert=${own}`],
      ["certificate", "postgres", `sslmode=verify-ca&sslrootcert=${other}`],
      ["certificate", "postgres", "sslmode=verify-ca"],
      ["certificate", "postgres", `sslmode=verify-full&sslrootcert=${own}`],
      ["encrypted", "postgres", `sslmode=verify-full&sslrootcert=${own}`, "localhost"],
      ["certificate", "postgres", "sslmode=verify-full", "localhost"],
      ["certificate", "postgres", "ssl=true"],
      ["encrypted", "postgres", "sslmode=no-verify"],
    ];
    const found = [];
    for (const [, ...way] of cases) found.push([await outcome(...way), ...way]);
    expect(found).toEqual(cases);
    await expectToWork(`${server.url}?sslmode=require`);
    await expect(migrate(ROOT, `${POSTGRESQL}?sslmode=require`)).rejects.toThrow("does not support SSL");
    await expect(migrate(ROOT, `${server.url}?sslmode=required`)).rejects.toThrow('sslmode is "required"');
  });

  test("a silent connection fails its statement or transaction, and is not used again", async () => {
    const direct = await databaseFor(scratch());
    await migrate(ROOT, direct);
    const line = await lineTo(direct);
    const client = db(`${line.url}?socket_timeout=2&connect_timeout=2`);
    onTestFinished(() => client.$disconnect());
    const count = () => client.library.count().catch((error) => toPdsError(error).code);
    // Before the first connection, on an open one, and on a new one.
    line.silence();
    expect(await count()).toBe("UNAVAILABLE");
    line.mend();
    expect(await count()).toBe(1);
    line.silence();
    expect([await count(), await count()]).toEqual(["UNAVAILABLE", "UNAVAILABLE"]);
    line.mend();
    const cut = client.$transaction((transaction) => {
      line.silence();
      return transaction.library.deleteMany();
    });
    expect(await cut.catch((error) => toPdsError(error).code)).toBe("UNAVAILABLE");
    line.mend();
    expect(await count()).toBe(1);
  });
});
