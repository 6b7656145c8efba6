import { expect, test } from "vitest";
import { actAs } from "@/lib/console/actors/actor";
import { db } from "@/lib/db/database";
import { freshConsole } from "@/lib/testing/console";
import { POSTGRESQL } from "@/lib/testing/postgresql";
import { createApiKey } from "./api-keys";
import { identify } from "./identify";
import { newApiKeySchema } from "./key-lifetime";
import { addUser } from "./users";

const REFUSE_WRITES = POSTGRESQL
  ? `ALTER TABLE "Apikey" ADD CHECK (false) NOT VALID`
  : `CREATE TRIGGER "refuse" BEFORE UPDATE ON "Apikey" BEGIN SELECT RAISE(ABORT, 'refused'); END`;

test("a valid key is not called invalid because the database failed for a moment", async () => {
  await freshConsole();
  await addUser({ name: "Ada", email: "ada@example.com", role: "administrator", password: "correct horse battery" });
  const ada = { userId: (await db().user.findFirst()).id, name: "Ada", role: "administrator" };
  const key = await actAs(ada, () => createApiKey(newApiKeySchema.parse({ name: "CI" })));
  await db().$executeRawUnsafe(REFUSE_WRITES);
  await expect(identify(new Headers({ "x-api-key": key }))).rejects.toMatchObject({ code: "UNAVAILABLE" });
  expect(await identify(new Headers({ "x-api-key": `${key}x` }))).toBeUndefined();
});
