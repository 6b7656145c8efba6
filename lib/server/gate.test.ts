import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROLES } from "@/lib/console/actors/roles";
import { addressOf, clientOf, PASSWORD, served, serverActions } from "@/lib/testing/client";
import { pdsConsole, pdsConsoleWith } from "@/lib/testing/command";
import { ROOT } from "@/lib/testing/console";
import { scratch } from "@/lib/testing/scratch";

/** An input that passes every schema, and names nothing that exists. */
const INPUT = {
  ...Object.fromEntries(
    ["id", "versionId", "applicationId", "sourceId", "findingId", "revision"].map((name) => [name, 999]),
  ),
  name: "Probe",
  path: "nowhere",
  location: "nowhere",
  filter: "",
  scope: "x/",
  application: "Probe",
  auto: true,
  paths: ["x"],
  reading: { as: "automatic" },
  omit: true,
  exclude: [],
  patterns: "",
  kind: "program",
  external: true,
  source: { uploadId: "0".repeat(32) },
  settings: { path: "x" },
  library: { libraryExtension: "X" },
  libraryExtension: "Y",
  pdsLibraries: [],
  email: "probe@example.com",
  role: "viewer",
  password: PASSWORD,
  disabled: false,
  codePage: "",
  libraries: [],
};
const INPUTS = {
  addSampleAction: "$undefined",
  addStandardLibrariesAction: "$undefined",
  previewStandardLibrariesAction: "$undefined",
  revokeApiKeyAction: { id: "none" },
  "PUT /settings/vendor-names": { patterns: [] },
};

/** The least role for each action. One that is not listed fails the test. */
const ACTIONS = {
  viewer: "createApiKey revokeApiKey countExclusions suggestFiles",
  deliverer: `saveApplication deleteApplication addSample addVersion deleteVersion browseFolder extractAgain cancelExtraction prepareFix relabelVersion
    deliverVersion acceptVersion rejectVersion makeCurrent addSource removeSource deleteOriginals saveFileSettings deleteFileSettings saveExclusions
    omitProject sampleFile markExternal addDelivery reopenVersion setDetection correctMember deleteCorrection changeFiles startingSettings
    setCodePage checkAgain setSearchOrder resolveName`,
  administrator: `saveLibrary deleteLibrary previewImport importLibraries addStandardLibraries addSourceFolder removeSourceFolder setDeploymentFolder
    setVendorPatterns addUser changeUser deleteUser resetPassword previewStandardLibraries`,
};
/** A viewer may read all and change nothing, but for these. */
const UNLIKE_THEIR_METHOD = ["GET /users", "GET /libraries/standard", "POST /keys", "DELETE /keys"];
const OPEN = ["/sign-in", "/api/health", "/api/ready", "/api/auth/999"];
const FOR_ADMINISTRATORS = [
  "/settings/users",
  "/settings/audit",
  "/settings/audit/export",
  "/settings/status",
  "/api/metrics",
];

async function withUsers() {
  const server = await served();
  await server.action("addUserAction", {
    name: "Ada",
    email: "administrator@example.com",
    role: "administrator",
    password: PASSWORD,
  });
  const administrator = await server.as("administrator@example.com");
  for (const role of ["viewer", "deliverer"])
    await administrator.action("addUserAction", { name: role, email: `${role}@example.com`, role, password: PASSWORD });
  return {
    server,
    administrator,
    viewer: await server.as("viewer@example.com"),
    deliverer: await server.as("deliverer@example.com"),
  };
}

async function outcomeOf(reply) {
  const result = await reply;
  await result.body?.cancel();
  const status = result.status ?? result;
  if (status === 401) return "anonymous";
  return status === 403 || /^This takes the role/.test(result.message)
    ? "refused"
    : status === 500
      ? "crashed"
      : "allowed";
}

test("every page, route, API operation and server action admits its role and no lower one", {
  timeout: 240_000,
}, async () => {
  const { server, ...users } = await withUsers();
  const probes = [];
  for (const file of readdirSync(join(ROOT, "app"), { recursive: true }).map(
    (path) => `app/${path.replaceAll("\\", "/")}`,
  )) {
    if (!/\/(page\.tsx|route\.ts)$/.test(file) || file.includes("[...path]")) continue;
    const address = addressOf(file);
    const methods = file.endsWith("page.tsx")
      ? ["GET"]
      : new Set(
          readFileSync(join(ROOT, file), "utf8").match(/\b(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\b(?=[(, ])(?! *:)/g),
        );
    for (const method of methods) {
      const role = OPEN.includes(address)
        ? "anyone"
        : FOR_ADMINISTRATORS.includes(address)
          ? "administrator"
          : method === "GET"
            ? "viewer"
            : "deliverer";
      probes.push({ name: `${method} ${address}`, role, send: (client) => client.request(address, { method }) });
    }
  }
  for (const [path, methods] of Object.entries((await users.viewer.api("/openapi.json")).paths))
    for (const [verb, { "x-role": role }] of Object.entries(methods)) {
      const method = verb.toUpperCase();
      const name = `${method} ${path}`;
      expect(role === "viewer", name).toBe((method === "GET") !== UNLIKE_THEIR_METHOD.includes(name));
      const body = /POST|PUT/.test(method) ? JSON.stringify(INPUTS[name] ?? INPUT) : undefined;
      const query = method === "DELETE" ? `?${new URLSearchParams(INPUT)}` : "";
      probes.push({
        name,
        role,
        send: (client) => client.request(`/api/v1${path.replace("{id}", "999")}${query}`, { method, body }),
      });
    }
  for (const name of serverActions().keys()) {
    const role = ROLES.find((each) => ACTIONS[each].split(/\s+/).includes(name.replace(/Action$/, "")));
    expect(role, name).toBeDefined();
    probes.push({ name, role, send: (client) => client.action(name, INPUTS[name] ?? INPUT) });
  }

  expect(probes.length).toBeGreaterThan(100);
  for (const { name, role, send } of probes) {
    const outcomes = [];
    for (const client of [server, users.viewer, users.deliverer, users.administrator])
      outcomes.push(await outcomeOf(send(client)));
    const expected = [
      role === "anyone" ? "allowed" : "anonymous",
      ...ROLES.map((_, rank) => (rank >= ROLES.indexOf(role) ? "allowed" : "refused")),
    ];
    expect.soft(outcomes, name).toEqual(expected);
  }
});

test("a key is stored hashed, acts as its user, and ends when the user is disabled", async () => {
  const { server, administrator, viewer } = await withUsers();
  const { value: key } = await viewer.action("createApiKeyAction", { name: "CI" });
  const clients = [
    viewer,
    clientOf(server.url, { "X-API-KEY": key }),
    clientOf(server.url, { Authorization: `Bearer ${key}` }),
  ];
  for (const client of clients)
    await expect(client.api("/applications", { name: "A" })).rejects.toMatchObject({ status: 403 });
  for (const file of readdirSync(server.data).filter((name) => name.startsWith("console.db")))
    expect(readFileSync(join(server.data, file)).includes(key)).toBe(false);

  const user = { name: "V", email: "viewer@example.com", role: "viewer" };
  await administrator.action("changeUserAction", { ...user, disabled: true });
  expect((await server.signIn(user.email)).status).toBe(403);
  await administrator.action("changeUserAction", { ...user, disabled: false });
  for (const client of clients) await expect(client.api("/applications")).rejects.toMatchObject({ status: 401 });
});

test("the last administrator stays, nobody signs up, and attempts are limited", async () => {
  const { server, administrator } = await withUsers();
  const self = { name: "Ada", email: "administrator@example.com", role: "administrator", disabled: false };
  for (const [action, change] of [
    ["deleteUser", {}],
    ["changeUser", { role: "viewer" }],
    ["changeUser", { disabled: true }],
  ])
    expect((await administrator.action(`${action}Action`, { ...self, ...change })).message).toContain(
      "needs an administrator",
    );
  expect((await server.request("/api/auth/sign-up/email", { method: "POST", body: "{}" })).status).toBe(404);
  const statuses = [];
  for (let attempt = 0; attempt < 11; attempt++)
    statuses.push((await server.signIn(self.email, "not the password")).status);
  expect([...new Set(statuses)]).toEqual([401, 429]);
});

test("without an administrator it is for this machine only; the shell makes one and resets a password", async () => {
  const data = scratch();
  expect(pdsConsole(data, "serve", "--data", ".", "--host", "192.0.2.1")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("pds-console user add"),
  });
  const server = await served({}, data);
  expect((await server.request("/applications", { headers: { "X-Forwarded-For": "192.0.2.1" } })).status).toBe(403);
  expect((await server.request("/applications")).headers.get("Content-Security-Policy")).toMatch(
    /script-src 'self' 'nonce-/,
  );

  const user = (password, ...args) =>
    pdsConsoleWith({ PDS_PASSWORD: password }, data, "user", ...args, "Ada@example.com", "--data", ".").status;
  expect([user("short", "add"), user("the first password", "add")]).toEqual([2, 0]);
  expect((await server.request("/api/v1/applications")).status).toBe(401);
  expect(user(PASSWORD, "reset-password")).toBe(0);
  expect(await (await server.as("ada@example.com")).api("/applications")).toMatchObject({ total: 0 });
});

test("the icon, the web manifest and robots.txt need no session, and pages name them", async () => {
  const { server } = await withUsers();
  const page = await (await server.request("/sign-in")).text();
  expect(page).toContain('rel="manifest" href="/manifest.webmanifest"');
  expect(page).toContain('rel="icon" href="/icon.svg"');
  const { icons } = await (await server.request("/manifest.webmanifest")).json();
  expect((await server.request(icons[0].src)).headers.get("content-type")).toBe("image/svg+xml");
  expect(await (await server.request("/robots.txt")).text()).toBe("User-agent: *\nDisallow: /\n");
});
