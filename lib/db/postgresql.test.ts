import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { clientOf, PASSWORD, served } from "@/lib/testing/client";
import { pdsConsole, pdsConsoleWith } from "@/lib/testing/command";
import { freshConsole } from "@/lib/testing/console";
import { program, punched, zipOf } from "@/lib/testing/fixtures";
import { databaseFor, POSTGRESQL } from "@/lib/testing/postgresql";
import { modelsOfSchema } from "@/lib/testing/schema";
import { scratch } from "@/lib/testing/scratch";
import { start } from "@/lib/testing/server";
import { db } from "./database";

const TYPES = { Int: "int4", String: "text", Boolean: "bool", DateTime: "timestamp", Float: "float8", BigInt: "int8" };
const FACTS = `
  SELECT table_name::text AS name, column_name || ' ' || udt_name || CASE is_nullable WHEN 'YES' THEN '?' ELSE '' END AS fact
    FROM information_schema.columns WHERE table_schema = 'public'
  UNION ALL SELECT tablename::text, CASE WHEN indexdef LIKE '%UNIQUE%' THEN 'unique ' ELSE 'index ' END || replace(substring(indexdef FROM '\\((.*)\\)'), '"', '')
    FROM pg_indexes WHERE schemaname = 'public' AND indexname NOT LIKE '%pkey'
  UNION ALL SELECT trim('"' FROM conrelid::regclass::text), attname || ' > ' || trim('"' FROM confrelid::regclass::text) || CASE confdeltype WHEN 'c' THEN ' CASCADE' WHEN 'n' THEN ' SETNULL' END
    FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = conkey[1] WHERE contype = 'f'`;

const MEMBERS = 30_000;
const dumpOf = (text) =>
  punched(Object.fromEntries(Array.from({ length: MEMBERS }, (_, index) => [`M${index}`, Array(20).fill(text)])));

describe.runIf(POSTGRESQL)("on PostgreSQL", { timeout: 180_000 }, () => {
  test("the migrated database has the schema's tables, columns, indexes and foreign keys", async () => {
    await freshConsole();
    const tables = {};
    for (const { name, fact } of await db().$queryRawUnsafe(FACTS))
      if (/^[A-Z][^_]*$/.test(name)) tables[name] = [...(tables[name] ?? []), fact].sort();
    // Prisma reads either width as a number.
    for (const name of ["Member", "OtherFile", "Dump", "Finding", "Reference", "Provider"])
      tables[name][tables[name].indexOf("id int8")] = "id int4";
    expect(tables).toEqual(Object.fromEntries(modelsOfSchema(TYPES)));
  });

  test("two servers and two workers share the work, and a worker that dies or stalls is replaced", async () => {
    const [data, location] = [scratch(), scratch({ "L.COPYX": dumpOf("old") })];
    const env = { DATABASE_URL: await databaseFor(data), PDS_SOURCE_ROOT: location };
    function addWorker() {
      const worker = start(["worker", "--data", data], /waiting/, env);
      onTestFinished(() => worker.stop("SIGKILL", true));
      return worker;
    }
    // All four start together, on an empty database.
    const workers = [addWorker(), addWorker()];
    const [one, two] = await Promise.all([0, 1].map(() => served(env, data, "--no-worker")));
    await Promise.all(workers.map(({ ready }) => ready));
    await one.api("/applications", { name: "Pay" });
    const signal = (worker, name) => process.kill(-worker.pid, name);
    const underWay = (id) =>
      expect
        .poll(async () => (await two.api(`/versions/${id}`)).job?.progress?.members, { interval: 20, timeout: 30_000 })
        .toBeGreaterThan(0);

    // An upload begins on one server and ends on the other. The first worker takes its job and is killed.
    const bytes = Buffer.from(dumpOf("text"));
    const headers = { "Tus-Resumable": "1.0.0", "Content-Type": "application/offset+octet-stream" };
    const begun = await one.request("/api/v1/uploads", {
      method: "POST",
      body: bytes.subarray(0, 1000),
      headers: { ...headers, "Upload-Length": String(bytes.length), "Upload-Metadata": `filename ${btoa("L.COPYX")}` },
    });
    await two.request(begun.headers.get("location"), {
      method: "PATCH",
      body: bytes.subarray(1000),
      headers: { ...headers, "Upload-Offset": "1000" },
    });
    signal(workers[1], "SIGSTOP");
    await one.api("/applications/1/versions", {
      source: { uploadId: begun.headers.get("location").split("/").at(-1) },
    });
    await underWay(1);
    await workers[0].stop("SIGKILL", true);
    signal(workers[1], "SIGCONT");
    expect((await two.settled(1)).content.summary.members).toBe(MEMBERS);

    // The second stalls. Its successor reads other text, which the stalled one must not replace when it wakes.
    await one.api("/applications/1/versions", { source: { location, path: "" } });
    await underWay(2);
    signal(workers[1], "SIGSTOP");
    rmSync(join(location, "L.COPYX"));
    writeFileSync(join(location, "L.COPYX"), dumpOf("new"));
    addWorker();
    const { content } = await one.settled(2);
    signal(workers[1], "SIGCONT");

    await one.api("/applications/1/versions", { source: { location, path: "" } });
    await underWay(3);
    expect((await two.api("/versions/3/cancel", {})).job.status).toBe("cancelled");
    await expect
      .poll(
        () =>
          readdirSync(join(data, "packages"))
            .map((name) => name[0])
            .join(""),
        { timeout: 30_000 },
      )
      .toBe("111222");
    expect((await two.api("/versions/2")).content).toEqual(content);
    expect(await (await two.request("/api/v1/versions/2/file?path=L.COPYX/M0.cpy")).text()).toBe("new\n".repeat(20));
    expect(pdsConsoleWith(env, data, "verify", "--data", ".").stdout).toContain(
      "60,000 files in 3 versions checked: 0 faults",
    );
  });

  test("an SQLite installation moves over whole, and a backup brings it back", async () => {
    const old = await served();
    const { data } = old;
    await old.api("/applications", { name: "Pay" });
    await old.deliver(
      1,
      "d.zip",
      await zipOf({
        "L.COPYX": punched({ "A\0B": [], "C\\D": ["x".repeat(90)] }),
        "P.cbl": program("P", "COPY GONE."),
      }),
    );
    await old.action("addUserAction", {
      name: "Ada",
      email: "ada@example.com",
      role: "administrator",
      password: PASSWORD,
    });
    const headers = {
      "X-API-KEY": (await (await old.as("ada@example.com")).action("createApiKeyAction", { name: "CI" })).value,
    };
    const everything = ({ url }) =>
      Promise.all(
        [
          "/libraries",
          "/applications/1/versions",
          "/versions/1/extraction",
          "/versions/1/missing",
          "/versions/1/members?q=%5C",
        ].map((path) => clientOf(url, headers).api(path)),
      );
    const before = await everything(old);
    await old.stop();

    const env = { DATABASE_URL: await databaseFor(data) };
    expect(pdsConsoleWith(env, data, "move-to-postgresql", "--data", ".")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("0 faults"),
    });
    expect(pdsConsole(data, "verify", "--data", ".").stderr).toContain("belongs to another database");
    const moved = await served(env, data);
    expect(await everything(moved)).toEqual(before);
    expect(await (await moved.as("ada@example.com")).api("/applications", { name: "Next" })).toMatchObject({ id: 2 });

    const folder = scratch();
    expect(pdsConsoleWith(env, folder, "backup", "copy", "--data", data).status).toBe(0);
    expect(pdsConsole(folder, "restore", "copy", "--data", "back").status).toBe(0);
    expect(await everything(await served({}, join(folder, "back")))).toEqual(before);
  });
});
