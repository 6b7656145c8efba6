import { createClient } from "@libsql/client";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { freshConsole } from "@/lib/testing/console";
import { POSTGRESQL } from "@/lib/testing/postgresql";
import { db } from "./database";
import { databaseUrl } from "./database-url";
import { whileUnchanged } from "./while-unchanged";

beforeEach(async () => void (await freshConsole()));

const counter = () => whileUnchanged(async (name) => ({ count: await db().application.count({ where: { name } }) }));

test("a write of this process shows at once", async () => {
  const count = counter();
  await count("a");
  await db().$transaction((transaction) => transaction.application.create({ data: { name: "a", nameKey: "a" } }));
  expect([await count("a"), await count("b")]).toEqual([{ count: 1 }, { count: 0 }]);
});

test("a failure is not kept", async () => {
  const read = whileUnchanged(vi.fn().mockRejectedValueOnce(new Error("busy")).mockResolvedValue(1));
  await expect(read("a")).rejects.toThrow("busy");
  expect(await read("a")).toBe(1);
});

describe.skipIf(POSTGRESQL)("in SQLite", () => {
  test("a result is kept until another connection writes", async () => {
    const count = counter();
    expect(await count("a")).toBe(await count("a"));
    const other = createClient({ url: databaseUrl() });
    await other.execute(`INSERT INTO "Application" ("name", "nameKey") VALUES ('a', 'a')`);
    other.close();
    expect(await count("a")).toEqual({ count: 1 });
  });
});
