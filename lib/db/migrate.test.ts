import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { deleteLibrary } from "@/lib/console/libraries/delete-library";
import { currentLibraries } from "@/lib/console/libraries/library-rows";
import { listMembers, memberListSchema } from "@/lib/console/review/list-members";
import { getVersion } from "@/lib/console/versions/get-version";
import { deliverVersion } from "@/lib/console/workflow/deliver-version";
import { PREDEFINED_LIBRARY } from "@/lib/extraction/settings/default-settings";
import { firstSchema, freshConsole } from "@/lib/testing/console";
import { modelsOfSchema } from "@/lib/testing/schema";
import { db } from "./database";

const SQL_TYPES = {
  Int: "INTEGER",
  String: "TEXT",
  Boolean: "BOOLEAN",
  DateTime: "DATETIME",
  Float: "REAL",
  BigInt: "BIGINT",
};
const query = (sql) => db().$queryRawUnsafe(sql);

async function factsOfTable(table) {
  const facts = [];
  for (const { name, type, notnull } of await query(`PRAGMA table_info("${table}")`))
    facts.push(`${name} ${type}${notnull ? "" : "?"}`);
  for (const { name, unique, origin } of await query(`PRAGMA index_list("${table}")`)) {
    if (origin === "pk") continue;
    const columns = (await query(`PRAGMA index_info("${name}")`)).map((column) => column.name);
    facts.push(`${unique ? "unique" : "index"} ${columns.join(", ")}`);
  }
  for (const key of await query(`PRAGMA foreign_key_list("${table}")`))
    facts.push(`${key.from} > ${key.table} ${key.on_delete.replace(" ", "")}`);
  return facts.sort();
}

test("the migrated database has the schema's tables, columns, indexes and foreign keys", async () => {
  await freshConsole();
  const tables = await query("SELECT name FROM sqlite_master WHERE type = 'table' AND name GLOB '[A-Z]*'");
  const migrated = await Promise.all(tables.map(async ({ name }) => [name, await factsOfTable(name)]));
  expect(Object.fromEntries(migrated)).toEqual(Object.fromEntries(modelsOfSchema(SQL_TYPES)));
});

test("foreign keys and durability hold after a transaction", async () => {
  await freshConsole();
  await db().$transaction((transaction) => transaction.library.count());
  const pragma = async (name) => String(Object.values((await query(`PRAGMA ${name}`))[0])[0]);
  expect([await pragma("foreign_keys"), await pragma("synchronous"), await pragma("journal_mode")]).toEqual([
    "1",
    "2",
    "wal",
  ]);
});

test("a new installation has one library, and once deleted it stays deleted", async () => {
  const data = await freshConsole();
  expect(await currentLibraries()).toEqual([PREDEFINED_LIBRARY]);
  await deleteLibrary({ id: 1 });
  await freshConsole(data);
  expect(await currentLibraries()).toEqual([]);
});

test("a database of a newer release is refused", async () => {
  const data = await freshConsole();
  await db()
    .$executeRaw`INSERT INTO "_prisma_migrations" ("id", "checksum", "migration_name") VALUES ('x', 'x', '9999_later')`;
  await expect(freshConsole(data)).rejects.toThrow("newer PDS Console");
});

test("what the first schema stored opens whole", async () => {
  const data = await firstSchema();
  const summary = JSON.stringify({ members: 1, severities: { error: 0, warning: 0, info: 0 }, packageBytes: 9 });
  for (const insert of [
    `"Application" VALUES (1, 'Pay', 'pay', '2026-01-02T03:04:05.000+00:00')`,
    `"Version" VALUES (1, 1, 'V1', 'v1', '2026-01-02T03:04:05.000+00:00')`,
    `"Source" ("versionId", "name", "uploadId", "bytes") VALUES (1, 'pay.zip', 'upload', 5)`,
    `"Extraction" ("id", "versionId", "status", "plan", "summary") VALUES (1, 1, 'done', '{}', '${summary}')`,
    `"Member" VALUES (1, 1, 'L/A.cpy', 'A', 'a', 'cobol-copybook', 'L', 1, 2, 0, 'hash', '', NULL, NULL, 0, NULL)`,
  ])
    await db().$executeRawUnsafe(`INSERT INTO ${insert}`);

  await freshConsole(data);
  expect(readdirSync(data)).toContain("console.before-0002_delivery_workflow.db");
  await deliverVersion({ versionId: 1 });
  expect(await getVersion({ versionId: 1 })).toMatchObject({
    name: "V1",
    date: "2026-01-02",
    state: "delivered",
    diskBytes: 14,
    sources: [{ kept: true }],
  });
  expect((await listMembers(1, memberListSchema.parse({}))).rows).toMatchObject([{ path: "L/A.cpy", sha256: "hash" }]);
});
