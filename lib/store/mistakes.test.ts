/** An operator's mistakes, made with the real commands. */
import { copyFileSync, existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { db } from "@/lib/db/database";
import { sqliteUrl } from "@/lib/db/database-url";
import { pdsConsole, pdsConsoleWith } from "@/lib/testing/command";
import { freshConsole, packagesIn, uploaded } from "@/lib/testing/console";
import { punched } from "@/lib/testing/fixtures";
import { scratch } from "@/lib/testing/scratch";
import { start } from "@/lib/testing/server";
import { closeStore } from "./open-store";

async function usedFolder() {
  const data = await freshConsole();
  await uploaded(punched({ A: ["text"] }));
  await closeStore();
  return data;
}
const verified = (data, env = {}) => pdsConsoleWith(env, data, "verify", "--data", ".");
const WHOLE = { status: 0, stdout: expect.stringContaining("1 file in 1 version checked: 0 faults") };
const refused = (text) => ({ status: 1, stderr: expect.stringContaining(text) });
const elsewhere = () => ({ DATABASE_URL: sqliteUrl(join(scratch(), "other.db")) });

async function working(data) {
  const worker = start(["worker", "--data", data], /waiting/);
  onTestFinished(() => worker.stop("SIGKILL", true));
  await worker.ready;
  return worker;
}

test("a folder that has lost its mark goes only with the database that knows its files", async () => {
  const data = await usedFolder();
  rmSync(join(data, "installation"));
  expect(verified(data, elsewhere())).toMatchObject(refused("does not know, and no mark"));
  expect(verified(data)).toMatchObject(WHOLE);
});

test("without its database a folder is refused and left alone, until recover is told to go on", async () => {
  const data = await usedFolder();
  for (const name of readdirSync(data).filter((each) => each.startsWith("console.db"))) rmSync(join(data, name));
  expect(pdsConsole(data, "recover", "--data", ".")).toMatchObject(refused("recover --adopt"));
  expect(existsSync(join(data, "console.db"))).toBe(false);
  const { stdout } = pdsConsole(data, "recover", "--adopt", "--data", ".");
  expect(stdout).toContain("Recovered App 0 › Version 1.");
  expect(verified(data)).toMatchObject(WHOLE);
});

test("two consoles that are both in use are never tied together", async () => {
  const [one, other] = [await usedFolder(), await usedFolder()];
  const env = { DATABASE_URL: sqliteUrl(join(other, "console.db")) };
  expect(pdsConsoleWith(env, one, "recover", "--adopt", "--data", ".")).toMatchObject(refused("another database"));
  expect(packagesIn(one)).toHaveLength(1);
});

test("an empty folder is refused beside a database that is in use", async () => {
  const env = { DATABASE_URL: sqliteUrl(join(await usedFolder(), "console.db")) };
  const empty = scratch();
  expect(pdsConsoleWith(env, empty, "worker", "--data", ".")).toMatchObject(refused("is empty, but"));
  expect(existsSync(join(empty, "installation"))).toBe(false);
});

test("a file of settings is read before the mark is checked, and the environment wins over it", async () => {
  const data = await usedFolder();
  const settings = scratch({ env: `DATABASE_URL="${elsewhere().DATABASE_URL}"\n` });
  const env = { PDS_ENV_FILE: join(settings, "env") };
  expect(pdsConsoleWith(env, data, "serve", "--port", "0", "--data", ".")).toMatchObject(refused("another database"));
  expect(verified(data, { ...env, DATABASE_URL: sqliteUrl(join(data, "console.db")) })).toMatchObject(WHOLE);
});

test("after a stop, console.db alone is the database", async () => {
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
  expect(pdsConsole(folder, "backup", "copy", "--data", data).status).toBe(0);
  const worker = await working(data);
  const inUse = refused(`in use by a running console: process ${worker.pid}`);
  // It is refused before it would connect.
  const env = { DATABASE_URL: `postgresql:///none?host=${folder}` };
  expect(pdsConsoleWith(env, data, "move-to-postgresql", "--data", ".")).toMatchObject(inUse);
  expect(pdsConsole(folder, "restore", data, "--data", "back")).toMatchObject(inUse);
  for (const name of readdirSync(data)) rmSync(join(data, name), { recursive: true, maxRetries: 3 });
  await expect.poll(() => existsSync(join(data, "running")), { timeout: 20_000 }).toBe(true);
  expect(pdsConsole(folder, "restore", "copy", "--data", data)).toMatchObject(inUse);

  await worker.stop("SIGKILL", true);
  expect(pdsConsole(folder, "restore", "copy", "--data", data)).toMatchObject(WHOLE);
});
