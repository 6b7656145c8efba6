import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { createLog } from "./log";
import { underRequestId } from "./request-id";
import { pdsConsoleWith } from "./testing/command";
import { punched } from "./testing/fixtures";
import { scratch } from "./testing/scratch";

function logging(level?: string) {
  const lines = [];
  return { lines, log: createLog({ write: (line) => lines.push(JSON.parse(line)) }, level) };
}

const SECRET = "QuiteSecretQuiteSecretQuiteSecret";

test.each([
  `connect to postgresql://pds:${SECRET}@db/pds failed`,
  `postgres://db/pds?password=${SECRET}`,
  `https://ada:${SECRET}@proxy:3128`,
  `GET /api/auth/callback/sso?code=${SECRET}&state=${SECRET}`,
  `Cookie: theme=dark; other=${SECRET}`,
  `pds-console.session_token=${SECRET}; Path=/`,
  `sent Bearer ${SECRET}`,
  `the key pds_${SECRET} is unknown`,
  `{"newPassword":"two words ${SECRET}"}`,
  `where: { token: '${SECRET}' }`,
  `client_secret=${SECRET}`,
])("no secret is logged from %s", (text) => {
  const { log, lines } = logging();
  log.error({ err: new Error(text, { cause: new Error(text) }), deep: [{ text }] }, text);
  expect(lines[0].msg).toContain("[hidden]");
  expect(JSON.stringify(lines)).not.toContain(SECRET);
});

test("fields are hidden by their names, and configured secrets wherever they stand", () => {
  vi.stubEnv("PDS_OIDC_CLIENT_SECRET", "configured-value");
  const { log, lines } = logging();
  const client = { password: SECRET, headers: { cookie: SECRET, "x-api-key": SECRET }, port: 5432 };
  log.error({ err: Object.assign(new Error("refused configured-value"), { client }) });
  expect(JSON.stringify(lines)).not.toMatch(new RegExp(`${SECRET}|configured-value`));
  expect(lines[0].err).toMatchObject({ message: "refused [hidden]", client: { port: 5432 } });
});

test("a line has its level, its time, and the id of the request that it came from", async () => {
  const { log, lines } = logging();
  await underRequestId("one", async () => log.warn(await Promise.resolve("Invalid password for ada@example.com")));
  log.info("outside");
  expect(lines[0]).toMatchObject({ level: "warn", requestId: "one", msg: "Invalid password for ada@example.com" });
  expect(lines[0].time).toMatch(/^\d{4}-.*Z$/);
  expect(lines[1]).not.toHaveProperty("requestId");
});

test("a name cannot steer the terminal that shows the log", () => {
  let written = "";
  createLog({ write: (line) => (written += line) }).warn({ file: "A\u009b2J\u202e.cbl" });
  expect(written).toContain("A\\u009b2J\\u202e.cbl");
});

test("a mistyped level is told, and stops nothing", () => {
  expect(logging("loud").lines).toMatchObject([{ msg: expect.stringContaining('PDS_LOG_LEVEL is "loud"') }]);
});

test("extract and check load no logger, as serve does", () => {
  const folder = scratch({
    "A.COPYX": punched({ A: ["1"] }),
    "spy.cjs": `process.on("exit", () => console.log("pino:", Object.keys(require.cache).some((path) => /[\\\\/]pino[\\\\/]/.test(path))));`,
  });
  const run = (...args) =>
    pdsConsoleWith({ NODE_OPTIONS: `--require ${JSON.stringify(join(folder, "spy.cjs"))}` }, folder, ...args).stdout;
  expect(run("extract", "A.COPYX", "--out", "out")).toMatch(/1 member.*pino: false/s);
  expect(run("check", "A.COPYX")).toMatch(/1 member.*pino: false/s);
  expect(run("serve", "--port", "none")).toContain("pino: true");
});
