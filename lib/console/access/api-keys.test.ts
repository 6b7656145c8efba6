import { expect, onTestFinished, test, vi } from "vitest";
import { actAs } from "@/lib/console/actors/actor";
import { db } from "@/lib/db/database";
import { freshConsole } from "@/lib/testing/console";
import { createApiKey, listApiKeys } from "./api-keys";
import { identify } from "./identify";
import { KEY_LIFETIMES, newApiKeySchema } from "./key-lifetime";
import { addUser } from "./users";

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
