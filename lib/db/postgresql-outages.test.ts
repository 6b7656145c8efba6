import { Client } from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { clientOf, PASSWORD, served } from "@/lib/testing/client";
import { program } from "@/lib/testing/fixtures";
import { databaseFor, POSTGRESQL } from "@/lib/testing/postgresql";
import { lineTo, ownPostgresql, pgbouncerFor, sql } from "@/lib/testing/postgresql-servers";
import { scratch } from "@/lib/testing/scratch";

const SOURCE = program("P", "COPY GONE.");
const PATIENTLY = { timeout: 60_000 };

/** Starts a job, and holds it in the middle of a statement until its connection or the returned one ends. */
async function jobHeldUp(server, url: string) {
  const holder = new Client(url).on("error", () => {});
  await holder.connect();
  onTestFinished(() => holder.end());
  await holder.query(`BEGIN; LOCK "Reference" IN SHARE MODE`);
  await server.api("/applications", { name: "Pay" });
  await server.api("/applications/1/versions", { source: await server.upload("P.cbl", SOURCE) });
  const waiting = `SELECT FROM pg_locks WHERE relation = '"Reference"'::regclass AND NOT granted
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
  await expect.poll(() => sql(url, waiting), PATIENTLY).toHaveLength(1);
  return holder;
}

async function answerTo(asked: Promise<Response>) {
  const { status, headers } = await asked;
  return `${status} ${headers.get("retry-after")}`;
}

async function expectRetried(client, url: string) {
  await expect.poll(() => answerTo(client.request("/api/v1/applications")), PATIENTLY).toBe("200 null");
  await expect.poll(async () => (await client.api("/versions/1")).content?.summary.members, PATIENTLY).toBe(1);
  expect(await sql(url, `SELECT "status", "attempt" > 1 AS "again" FROM "Extraction"`)).toEqual([
    { status: "done", again: true },
  ]);
}

describe.runIf(POSTGRESQL)("a console on PostgreSQL", { timeout: 180_000 }, () => {
  test("answers 503 while its database restarts, and then runs the interrupted job again", async () => {
    const database = await ownPostgresql();
    const server = await served({ DATABASE_URL: database.url });
    await jobHeldUp(server, database.url);
    await server.action("addUserAction", {
      name: "Ada",
      email: "ada@example.com",
      role: "administrator",
      password: PASSWORD,
    });
    const session = await server.as("ada@example.com");
    const key = clientOf(server.url, {
      "X-API-KEY": (await session.action("createApiKeyAction", { name: "CI" })).value,
    });

    database.stop();
    const answers = await Promise.all(
      [
        key.request("/api/v1/applications"),
        session.request("/api/v1/applications"),
        session.request("/applications", { headers: { Accept: "text/html" } }),
        server.request("/api/health"),
        server.signIn("ada@example.com"),
      ].map(answerTo),
    );
    expect(answers).toEqual(Array(5).fill("503 5"));
    await expect(key.api("/applications")).rejects.toMatchObject({ code: "UNAVAILABLE" });

    database.start();
    await expectRetried(key, database.url);
    expect(await answerTo(session.request("/api/v1/applications"))).toBe("200 null");
    expect(await answerTo(clientOf(server.url, { "X-API-KEY": "pds_wrong" }).request("/api/v1/applications"))).toBe(
      "401 null",
    );
  });

  test("gives up connections that have gone silent, and goes on with new ones", async () => {
    const data = scratch();
    const url = await databaseFor(data);
    const line = await lineTo(url);
    const server = await served({ DATABASE_URL: `${line.url}?socket_timeout=5&connect_timeout=3` }, data);
    const holder = await jobHeldUp(server, url);
    line.silence();
    await holder.query("COMMIT");
    expect(await answerTo(server.request("/api/v1/applications"))).toBe("503 5");
    line.mend();
    await expectRetried(server, url);
  });

  test("works through PgBouncer, and takes a NUL in whatever a user sends", async () => {
    const data = scratch();
    const server = await served({ DATABASE_URL: await pgbouncerFor(await databaseFor(data)) }, data);
    await server.api("/applications", { name: "Pay" });
    const version = await server.deliver(1, "P\0.cbl", program("P", "CALL 'A\0B'"));
    expect(version.content.summary.members).toBe(1);
    const asked = [
      "members?q=%00&dump=%00&content=%00",
      "findings?code=%00&path=%00",
      "missing?q=%00",
      "file?path=%00",
    ];
    const statuses = asked.map(async (path) => (await server.request(`/api/v1/versions/1/${path}`)).status);
    expect(await Promise.all(statuses)).toEqual([200, 200, 200, 404]);
    await server.api("/versions/1/deliver", {});
    await server.api("/versions/1/reject", { comment: "No\0good" });
    expect(await sql(await databaseFor(data), `SELECT "comment" FROM "Version"`)).toEqual([{ comment: "No␀good" }]);
  });
});
