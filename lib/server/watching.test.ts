import { join } from "node:path";
import { createClient } from "@libsql/client";
import { expect, onTestFinished, test } from "vitest";
import { clientOf, PASSWORD, served } from "@/lib/testing/client";
import { scratch } from "@/lib/testing/scratch";
import { start } from "@/lib/testing/server";

const PATIENTLY = { timeout: 20_000 };
const idOf = (response: Response) => response.headers.get("x-request-id");

/** Throws unless every line is JSON. */
const linesOf = (server) =>
  server
    .logged()
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));

const expectLogged = (server, line: object) =>
  expect.poll(() => linesOf(server), PATIENTLY).toContainEqual(expect.objectContaining(line));

test("a failure has one id, in the reply and in the log, on an API route, an action and a page", async () => {
  const server = await served({ PDS_LOG_LEVEL: "info" });
  const database = createClient({ url: `file:${join(server.data, "console.db")}`, timeout: 20_000 });
  await database.execute('ALTER TABLE "Library" RENAME TO "Gone"');
  database.close();
  const err = expect.objectContaining({ stack: expect.stringContaining("Library") });

  const reply = await server.request("/api/health");
  expect(await reply.json()).toMatchObject({ code: "INTERNAL", requestId: idOf(reply) });
  await expectLogged(server, { requestId: idOf(reply), err });
  await expectLogged(server, { requestId: idOf(reply), method: "GET", path: "/api/health", status: 500 });

  const { message } = await server.action("deleteLibraryAction", { id: 1 });
  await expectLogged(server, { requestId: /under the id ([\w-]{36})/.exec(message)[1], err });

  const page = await server.request("/settings/pds-libraries");
  expect(await page.text()).toContain(idOf(page));
  await expectLogged(server, { requestId: idOf(page), level: "error", err });
});

test("the log tells of the start, of a job that fails, and of the stop", async () => {
  const server = await served({ PDS_LOG_LEVEL: "info" });
  await expectLogged(server, { msg: "Started", command: "serve", data: server.data });
  await server.api("/applications", { name: "Pay" });
  await server.deliver(1, "broken.zip", "PK\x03\x04 and no more");
  const job = { kind: "extraction", id: 1, attempt: 1 };
  await expectLogged(server, { level: "warn", msg: "A job failed", job, code: "DAMAGED_ARCHIVE" });
  await expectLogged(server, { msg: "A job ended", job });
  await server.stop();
  await expectLogged(server, { msg: "Stopped" });
});

test("the log holds no password, cookie, key or sign-in code", async () => {
  const server = await served({ PDS_LOG_LEVEL: "trace" });
  const email = "ada@example.com";
  await server.action("addUserAction", { name: "Ada", email, role: "administrator", password: PASSWORD });
  await server.signIn(email, "a wrong password");
  const cookie = (await server.signIn(email)).headers.getSetCookie()[0].split(";")[0];
  const { value: key } = await clientOf(server.url, { Cookie: cookie }).action("createApiKeyAction", { name: "CI" });
  await server.request("/api/auth/callback/sso?code=the-code&state=the-state");
  const refused = await server.request("/api/v1/applications", { headers: { "X-API-KEY": `${key}x` } });
  const metrics = await server.request("/api/metrics", { headers: { Authorization: `Bearer ${key}` } });

  expect(await metrics.text()).toContain('pds_http_requests_total{method="GET",area="api",status="401"} 1');
  expect(await refused.json()).toMatchObject({ status: 401, requestId: idOf(refused) });
  await expectLogged(server, { requestId: idOf(metrics), userId: expect.any(String) });
  await expectLogged(server, { requestId: idOf(refused), level: "warn", msg: expect.stringMatching(/API key/i) });
  for (const secret of [PASSWORD, "a wrong password", /=(\w+)/.exec(cookie)[1], key, "the-code", "the-state"])
    expect(server.logged()).not.toContain(secret);
});

test("a server without a worker is ready while one runs beside it", async () => {
  const server = await served({}, scratch(), "--no-worker");
  const status = async () => (await server.request("/api/ready")).status;
  expect(await status()).toBe(503);
  const worker = start(["worker", "--data", server.data], /waiting/);
  onTestFinished(() => worker.stop());
  await expect.poll(status, PATIENTLY).toBe(200);
  await worker.stop();
  expect(await status()).toBe(503);
});

test("readiness answers where the gate could not ask the database", async () => {
  const server = await served({ PDS_LOG_LEVEL: "info" }, scratch(), "--no-worker");
  const database = createClient({ url: `file:${join(server.data, "console.db")}`, timeout: 20_000 });
  await database.executeMultiple('ALTER TABLE "User" RENAME TO "A"; ALTER TABLE "Setting" RENAME TO "B"');
  database.close();
  expect(await (await server.request("/api/ready")).json()).toEqual({
    ready: false,
    checks: { database: "failed", disk: "ok", worker: "unknown" },
  });
});

test("a browser that the gate cannot let in gets a page with the request's id, and a program gets JSON", async () => {
  const server = await served({ PDS_LOG_LEVEL: "info" }, scratch(), "--no-worker");
  const database = createClient({ url: `file:${join(server.data, "console.db")}`, timeout: 20_000 });
  await database.execute('ALTER TABLE "User" RENAME TO "Gone"');
  database.close();
  const headers = { Accept: "text/html" };
  const page = await server.request("/applications", { headers });
  expect([page.status, page.headers.get("content-type")]).toEqual([500, "text/html; charset=utf-8"]);
  expect(await page.text()).toContain(`<code>${idOf(page)}</code>`);
  expect(await (await server.request("/api/v1/applications", { headers })).json()).toMatchObject({ code: "INTERNAL" });
});

test("an address that cannot be decoded is the client's mistake", async () => {
  const server = await served();
  for (const path of ["/applications/%ff", "/api/v1/versions/%ff", "/help/%", "/api/auth/%c0", "/_next/static/%ff"])
    expect(await (await server.request(path)).json(), path).toMatchObject({ status: 400, code: "USAGE" });
  for (const path of ["/help/%25ff", "/help/images/%25ff", "/api/v1/versions/%25ff", "/applications?q=%ff"])
    expect((await server.request(path)).status, path).toBeLessThan(500);
});
