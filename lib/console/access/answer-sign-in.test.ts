import { expect, onTestFinished, test, vi } from "vitest";
import { auditListSchema, listAudit } from "@/lib/console/audit/list-audit";
import { db } from "@/lib/db/database";
import { freshConsole } from "@/lib/testing/console";
import { answerSignIn } from "./answer-sign-in";
import { auditFailure, LISTED_FAILURES } from "./audit-sign-in";
import { CLIENT_HEADER } from "./site";
import { addUser } from "./users";

const ADA = { name: "Ada", email: "ada@example.com", role: "administrator", password: "correct horse battery" };

async function withAda() {
  await freshConsole();
  await addUser(ADA);
}

const signIn = async (password, from = "192.0.2.1", email = ADA.email) =>
  (
    await answerSignIn(
      new Request("http://localhost/api/auth/sign-in/email", {
        method: "POST",
        headers: { "Content-Type": "application/json", Origin: "http://localhost", [CLIENT_HEADER]: from },
        body: JSON.stringify({ email, password }),
      }),
    )
  ).status;

const atOnce = (count, attempt) => Promise.all(Array.from({ length: count }, (_, index) => attempt(index)));
const events = async (query) =>
  (await listAudit(auditListSchema.parse({ order: "asc", ...query }))).rows.map(({ actor, action, subject, details }) =>
    [actor, action, subject, ...details].join(" | "),
  );

test("only failures use up an address's attempts, and a success wins none back", async () => {
  await withAda();
  // The clock stands still, so that a slow machine stays within the minute.
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  expect(await atOnce(12, () => signIn(ADA.password))).toEqual(Array(12).fill(200));
  expect(await atOnce(9, () => signIn("wrong"))).toEqual(Array(9).fill(401));
  expect(await signIn(ADA.password)).toBe(200);
  expect(await atOnce(3, () => signIn("wrong"))).toEqual([401, 429, 429]);
  expect([await signIn(ADA.password), await signIn(ADA.password, "192.0.2.2")]).toEqual([429, 200]);
  vi.setSystemTime(Date.now() + 60_000);
  expect([await signIn("wrong"), await signIn(ADA.password)]).toEqual([401, 200]);
});

test("an IPv6 network has one allowance", async () => {
  await withAda();
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  await atOnce(10, (index) => signIn("wrong", `2001:db8::${index + 1}`, "no address"));
  expect([await signIn("wrong", "2001:db8::99"), await signIn("wrong", "2001:db8:1::1")]).toEqual([429, 401]);
});

test("sign-ins are audited, failed ones too, without what is no address", async () => {
  await withAda();
  await signIn(ADA.password);
  await signIn("wrong", "192.0.2.7", "Ada@example.com");
  await signIn("wrong", "192.0.2.7", ADA.password);
  await signIn("wrong", "192.0.2.7", `${"x".repeat(100_000)}@example.com`);
  const failed = (subject, reason) =>
    `Not signed in | Failed to sign in | ${subject} | By: password | From: 192.0.2.7 | Reason: ${reason}`;
  expect(await events({ q: "sign" })).toEqual([
    "Ada <ada@example.com> | Signed in | ada@example.com | By: password | From: 192.0.2.1",
    failed("ada@example.com", "Wrong address or password"),
    failed("No address", "Malformed request"),
    failed("No address", "Wrong address or password"),
  ]);
});

test("a flood of failures is counted by user, and the next day's are listed again", async () => {
  await withAda();
  // Noon of today: the database's own clock dates the events.
  vi.useFakeTimers({ toFake: ["Date"], now: new Date().setUTCHours(12) });
  onTestFinished(() => void vi.useRealTimers());
  const fail = (email) => auditFailure(email, "Wrong", { by: "password", from: "192.0.2.1" });
  for (let index = 0; index < LISTED_FAILURES + 30; index++) await fail(`guess${index}@example.com`);
  await fail(ADA.email);
  await fail(ADA.email);
  const listed = () => db().auditEvent.count({ where: { action: "Failed to sign in" } });
  expect(await listed()).toBe(LISTED_FAILURES);
  expect(await events({ q: "counted" })).toEqual([
    "Not signed in | Failed to sign in, counted | Addresses of no user | Further failures that day: 30",
    "Not signed in | Failed to sign in, counted | ada@example.com | Further failures that day: 2",
  ]);
  vi.setSystemTime(Date.now() + 86_400_000);
  await fail(ADA.email);
  expect(await listed()).toBe(LISTED_FAILURES + 1);
});
