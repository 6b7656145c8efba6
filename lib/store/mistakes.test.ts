/** An operator's mistakes, made with the real commands. */
import { copyFileSync, existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { db } from "@/lib/db/database";
import { sqliteUrl } from "@/lib/db/database-url";
import { pdsConsole, pdsConsoleWith } from "@/lib/testing/command";
import { firstSchema, freshConsole, packagesIn, uploaded } from "@/lib/testing/console";
import { punched } from "@/lib/testing/fixtures";
import { databaseFor, POSTGRESQL } from "@/lib/testing/postgresql";
import { scratch } from "@/lib/testing/scratch";
import { start } from "@/lib/testing/server";
import { closeStore } from "./open-store";

async function usedFolder() {
  const data = await freshConsole();
  await uploaded(punched({ A: ["text"] }));
  await closeStore();
  return data;
}
/** Names a folder's database, for a command that is given another folder. */
const databaseOf = async (data) => ({
  DATABASE_URL: POSTGRESQL ? await databaseFor(data) : sqliteUrl(join(data, "console.db")),
});
/** What a folder's own console is started with. */
const settingsOf = async (data) => (POSTGRESQL ? databaseOf(data) : {});
const elsewhere = () => databaseOf(scratch());
const verified = (data, env) => pdsConsoleWith(env, data, "verify", "--data", ".");
const WHOLE = { status: 0, stdout: expect.stringContaining("1 file in 1 version checked: 0 faults") };
const refused = (text) => ({ status: 1, stderr: expect.stringContaining(text) });

async function working(data) {
  const worker = start(["worker", "--data", data], /waiting/, await settingsOf(data));
  onTestFinished(() => worker.stop("SIGKILL", true));
  await worker.ready;
  return worker;
}

test("a folder that has lost its mark goes only with the database that knows its files", async () => {
  const data = await usedFolder();
  rmSync(join(data, "installation"));
  expect(verified(data, await elsewhere())).toMatchObject(refused("does not know, and no mark"));
  expect(verified(data, await settingsOf(data))).toMatchObject(WHOLE);
});

test("without its database a folder is refused and left alone, until recover is told to go on", async () => {
  const data = await usedFolder();
  for (const name of readdirSync(data).filter((each) => each.startsWith("console.db"))) rmSync(join(data, name));
  const env = POSTGRESQL ? await elsewhere() : {};
  expect(pdsConsoleWith(env, data, "recover", "--data", ".")).toMatchObject(refused("recover --adopt"));
  expect(existsSync(join(data, "console.db"))).toBe(false);
  const { stdout } = pdsConsoleWith(env, data, "recover", "--adopt", "--data", ".");
  expect(stdout).toContain("Recovered App 0 › Version 1.");
  expect(verified(data, env)).toMatchObject(WHOLE);
});

test("two consoles that are both in use are never tied together", async () => {
  const [one, other] = [await usedFolder(), await usedFolder()];
  const env = await databaseOf(other);
  expect(pdsConsoleWith(env, one, "recover", "--adopt", "--data", ".")).toMatchObject(refused("another database"));
  expect(packagesIn(one)).toHaveLength(1);
});

test("an empty folder is refused beside a database that is in use", async () => {
  const env = await databaseOf(await usedFolder());
  const empty = scratch();
  expect(pdsConsoleWith(env, empty, "worker", "--data", ".")).toMatchObject(refused("is empty, but"));
  expect(existsSync(join(empty, "installation"))).toBe(false);
});

test("a database that is refused gets no tables", async () => {
  const [data, env] = [await usedFolder(), await elsewhere()];
  expect(verified(data, env)).toMatchObject(refused("another database"));
  await expect(db(env.DATABASE_URL).library.count()).rejects.toThrow(/does not exist|no such table/);
});

test.skipIf(POSTGRESQL)("another console's older database is refused before it is migrated", async () => {
  const data = await usedFolder();
  const env = await databaseOf(await firstSchema());
  await db().$executeRaw`INSERT INTO "Application" ("name", "nameKey") VALUES ('Theirs', 'theirs')`;
  expect(verified(data, env)).toMatchObject(refused("another database"));
  expect(pdsConsoleWith(env, scratch(), "worker", "--data", ".")).toMatchObject(refused("is empty, but"));
  expect(await db().$queryRaw`SELECT "migration_name" FROM "_prisma_migrations"`).toHaveLength(1);
});

test("a file of settings is read before the mark is checked, and the environment wins over it", async () => {
  const data = await usedFolder();
  const settings = scratch({ env: `DATABASE_URL="${(await elsewhere()).DATABASE_URL}"\n` });
  const env = { PDS_ENV_FILE: join(settings, "env") };
  expect(pdsConsoleWith(env, data, "serve", "--port", "0", "--data", ".")).toMatchObject(refused("another database"));
  expect(verified(data, env)).toMatchObject(refused(`Check DATABASE_URL in ${env.PDS_ENV_FILE}`));
  expect(verified(data, { ...env, ...(await databaseOf(data)) })).toMatchObject(WHOLE);
});

test.skipIf(POSTGRESQL)("after a stop, console.db alone is the database", async () => {
  const data = await usedFolder();
  const worker = await working(data);
  await db().application.create({ data: { name: "Last", nameKey: "last" } });
  await worker.stop();
  const copy = join(scratch(), "copy.db");
  copyFileSync(join(data, "console.db"), copy);
  expect(await db(sqliteUrl(copy)).application.count()).toBe(2);
});

test("a folder that is in use is neither moved nor restored, from or to, and a killed process does not count", async () => {
  const [data, folder] = [await usedFolder(), scratch()];
  expect(pdsConsoleWith(await settingsOf(data), folder, "backup", "copy", "--data", data).status).toBe(0);
  const worker = await working(data);
  const inUse = refused(`in use by a running console: process ${worker.pid}`);
  // Only a folder with a console.db can be moved or restored from.
  if (!POSTGRESQL) {
    // It is refused before it would connect.
    const env = { DATABASE_URL: `postgresql:///none?host=${folder}` };
    expect(pdsConsoleWith(env, data, "move-to-postgresql", "--data", ".")).toMatchObject(inUse);
    expect(pdsConsole(folder, "restore", data, "--data", "back")).toMatchObject(inUse);
  }
  for (const name of readdirSync(data)) rmSync(join(data, name), { recursive: true, maxRetries: 3 });
  await expect.poll(() => existsSync(join(data, "running")), { timeout: 20_000 }).toBe(true);
  expect(pdsConsole(folder, "restore", "copy", "--data", data)).toMatchObject(inUse);

  await worker.stop("SIGKILL", true);
  expect(pdsConsole(folder, "restore", "copy", "--data", data)).toMatchObject(WHOLE);
});
