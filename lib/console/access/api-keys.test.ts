import { expect, onTestFinished, test, vi } from "vitest";
import { actAs } from "@/lib/console/actors/actor";
import { db } from "@/lib/db/database";
import { freshConsole } from "@/lib/testing/console";
import { createApiKey, listApiKeys } from "./api-keys";
import { identify } from "./identify";
import { KEY_LIFETIMES, newApiKeySchema } from "./key-lifetime";
import { addUser, changeUser, deleteUser, resetPassword } from "./users";

const DAY = 86_400_000;

test("a key works until it expires, and one without an expiry for good", async () => {
  await freshConsole();
  await addUser({ name: "Ada", email: "ada@example.com", role: "administrator", password: "correct horse battery" });
  const ada = { userId: (await db().user.findFirst()).id, name: "Ada", role: "administrator" };
  const keys = [];
  for (const days of [undefined, "0", ...KEY_LIFETIMES])
    keys.push(await actAs(ada, () => createApiKey(newApiKeySchema.parse({ name: "CI", days }))));
  const left = (await actAs(ada, listApiKeys)).map(({ expiresAt: at }) => at && Math.round((at - Date.now()) / DAY));
  expect(left).toEqual([null, null, ...KEY_LIFETIMES]);

  const working = () => Promise.all(keys.map(async (key) => !!(await identify(new Headers({ "x-api-key": key })))));
  expect(await working()).not.toContain(false);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 31 * DAY });
  onTestFinished(() => void vi.useRealTimers());
  expect(await working()).toEqual([true, true, false, false, true, true]);
});

test("no other lifetime is taken", () => {
  for (const days of [-1, 0.5, 366, "soon"])
    expect(newApiKeySchema.safeParse({ name: "CI", days }).success).toBe(false);
});

const ADA = { name: "Ada", email: "ada@example.com", role: "administrator", password: "correct horse battery" };
const holderOf = (key) => identify(new Headers({ "x-api-key": key }));

async function keyOfNew(user) {
  await addUser(user);
  const { id: userId } = await db().user.findUnique({ where: { email: user.email } });
  return actAs({ userId, name: user.name, role: user.role }, () => createApiKey({ name: "CI" }));
}

test("resetting a password revokes that user's keys, and no one else's", async () => {
  await freshConsole();
  const keys = [await keyOfNew(ADA), await keyOfNew({ ...ADA, email: "bob@example.com" })];
  await resetPassword(ADA);
  expect((await Promise.all(keys.map(holderOf))).map(Boolean)).toEqual([false, true]);
});

test("an administrator's key gives no access that would outlast it", async () => {
  await freshConsole();
  const holder = await holderOf(await keyOfNew(ADA));
  const bob = { name: "Bob", email: "bob@example.com", role: "viewer" };
  await addUser({ ...bob, password: ADA.password });
  for (const work of [
    () => createApiKey({ name: "Another" }),
    () => resetPassword(ADA),
    () => addUser({ ...ADA, email: "eve@example.com" }),
    () => changeUser({ ...bob, role: "administrator", disabled: false }),
    () => deleteUser(bob),
  ])
    await expect(actAs(holder, async () => work())).rejects.toMatchObject({ code: "FORBIDDEN" });
});
