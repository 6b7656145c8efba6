import { linkSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv/dist/2020";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { PASSWORD, served } from "@/lib/testing/client";
import { pdsConsole, pdsConsoleWith } from "@/lib/testing/command";
import { program, punched } from "@/lib/testing/fixtures";
import { readTree, scratch } from "@/lib/testing/scratch";
import { library, transmission } from "@/lib/testing/xmit";

const FILES = {
  "in/@odd.txt": "note",
  "in/Mainframe/A.COPYX": punched({ A: ["x".repeat(90)], B: [] }),
  "in/Mainframe/X.COPYX": transmission(library({ C: ["1"] }, { aliases: { D: "C" } })),
  "in/Mainframe/P.cbl": program("P", "COPY GONE."),
  "in/.DS_Store": "",
  "bad.COPYX": "no banner",
  "bad.zip": "PK\x03\x04 and no more",
};

const delivering =
  (url, folder, env = {}) =>
  (...args) =>
    pdsConsoleWith(
      { XDG_CACHE_HOME: folder, ...env },
      folder,
      "deliver",
      "--server-url",
      url,
      "--app-name",
      "Pay",
      ...args,
    );

test("without sign-in it prints the report that extract does, with its exit codes", async () => {
  const folder = scratch(FILES);
  linkSync(join(folder, "in/@odd.txt"), join(folder, "in/second-name.txt"));
  const deliver = delivering((await served()).url, folder);
  expect(deliver("in")).toMatchObject({ status: 1, stderr: expect.stringContaining("--auto-create") });

  const { status, stdout } = deliver("in", "--auto-create", "--json");
  const { version, ...report } = JSON.parse(stdout);
  expect([status, version.state]).toEqual([0, "opened"]);
  expect(report).toEqual(JSON.parse(pdsConsole(folder, "extract", "in", "--out", "out", "--json").stdout));
  expect(deliver("bad.COPYX", "--accept")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("which is opened"),
  });
  expect(deliver("bad.zip")).toMatchObject({ status: 1, stderr: expect.stringContaining("bad.zip is damaged") });
});

test("with sign-in it needs a key, and --accept deploys in its user's name", async () => {
  const [server, folder, target] = [await served(), scratch(FILES), scratch()];
  await server.action("setDeploymentFolderAction", { path: target });
  await server.action("addUserAction", {
    name: "Ada",
    email: "ada@example.com",
    role: "administrator",
    password: PASSWORD,
  });
  expect(delivering(server.url, folder)("in")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("PDS_API_KEY"),
  });

  const ada = await server.as("ada@example.com");
  const PDS_API_KEY = (await ada.action("createApiKeyAction", { name: "CI" })).value;
  expect(
    delivering(server.url, folder, { PDS_API_KEY })(
      "in/Mainframe/X.COPYX",
      "--auto-create",
      "--version-name",
      "R1",
      "--accept",
    ).status,
  ).toBe(0);
  expect(await ada.api("/versions/1")).toMatchObject({
    name: "R1",
    current: true,
    decision: { by: "Ada <ada@example.com>" },
  });
  expect(readTree(target)).toMatchObject({ "Pay/X.COPYX/C.cpy": "1\n" });
});

test("every operation's reply is as the OpenAPI document says", async () => {
  const server = await served();
  const { paths, components } = await server.api("/openapi.json");
  const ajv = addFormats(new Ajv({ strict: false }));
  const untried = new Set(
    Object.entries(paths).flatMap(([path, methods]) =>
      path.startsWith("/uploads") ? [] : Object.keys(methods).map((verb) => `${verb.toUpperCase()} ${path}`),
    ),
  );
  let client = server;
  async function call(route, body?, expected = "2") {
    const [method, address] = route.split(" ");
    const path = address.replace(/\?.*/, "").replace(/\d+/, "{id}");
    const { responses, requestBody } = paths[path][method.toLowerCase()];
    if (body && expected === "2")
      expect(ajv.validate(requestBody.content["application/json"].schema, body), route).toBe(true);
    const response = await client.request(`/api/v1${address}`, { method, body: body && JSON.stringify(body) });
    const text = await response.text();
    expect(String(response.status), `${route}: ${text.slice(0, 200)}`).toMatch(new RegExp(`^${expected}`));
    const { content } = response.ok ? responses[response.status] : responses.default;
    const type = response.headers.get("Content-Type")?.split(";")[0];
    expect(content ? Object.keys(content) : [undefined], route).toContain(type);
    const schema = content?.[type].schema;
    if (schema) expect(ajv.validate({ ...schema, components }, JSON.parse(text)) || ajv.errors, route).toBe(true);
    untried.delete(`${method} ${path}`);
    return schema && JSON.parse(text);
  }

  await call("POST /libraries", { libraryExtension: "COBX" });
  await call("PUT /libraries/2", { libraryExtension: "COBX", leftMargin: 0, revision: 1 });
  await call("PUT /libraries/2", { libraryExtension: "COBX", revision: 1 }, "409");
  await call("POST /libraries", { libraryExtension: "A/B" }, "422");
  const pdsLibraries = [{ libraryExtension: "NATX", memberExtension: "nsp" }];
  await call("POST /libraries/import-preview", { pdsLibraries });
  await call("POST /libraries/import", { pdsLibraries });
  await call("POST /libraries/standard");
  const folder = { path: scratch() };
  await call("POST /settings/source-folders", folder);
  await call("GET /settings/source-folders");
  expect((await call(`DELETE /settings/source-folders?${new URLSearchParams(folder)}`)).folders).toEqual([]);
  await call("PUT /settings/deployment", await call("GET /settings/deployment"));
  await call("PUT /settings/vendor-names", await call("GET /settings/vendor-names"));
  await call("POST /applications", { name: "Old" });
  await call("PUT /applications/1", { name: "Pay" });
  for (const id of [1, 2]) {
    await call("POST /applications/1/versions", {
      source: await server.upload("P.cbl", program("P", `COPY GONE${id}.`)),
    });
    await call(`POST /versions/${id}/cancel`);
    await call(`POST /versions/${id}/exclusions`, { exclude: ["*.bak"] });
    await call(`POST /versions/${id}/file-settings`, { settings: { path: `X${id}` } });
    await call(`POST /versions/${id}/sources`, {
      source: await server.upload("X.COPYX", FILES["in/Mainframe/X.COPYX"]),
    });
    await call(`POST /versions/${id}/detection`, { auto: true });
    await call(`POST /versions/${id}/extract`);
    await server.settled(id);
    await call(`PUT /versions/${id}`, { name: `Release ${id}` });
    await call(`POST /versions/${id}/deliver`);
    await call(`POST /versions/${id}/reopen`);
    await call(`POST /versions/${id}/deliver`);
  }
  await call("POST /versions/1/accept", { comment: "Fine" });
  await call("POST /versions/2/reject", {});
  await call("POST /versions/1/make-current");
  await call("POST /versions/1/delete-originals");
  await call("POST /versions/1/check");
  await call("POST /versions/1/resolutions", { kind: "program", name: "WS-PGM", standsFor: ["TAX"] });
  await call("POST /versions/1/search-order", { libraries: ["X.COPYX"] });
  await call("POST /applications/1/external-names", { kind: "copybook", name: "GONE1", external: true });
  for (const path of [
    "/versions/1/resolutions",
    "/versions/1/search-order",
    "/applications/1/external-names",
    "/libraries/export",
    "/libraries/standard",
  ])
    await call(`GET ${path}`);

  await call("POST /deliveries", { application: "Tuned", source: await server.upload("P.cbl", program("P")) });
  await call("POST /versions/3/sources", { source: await server.upload("Q.cbl", program("Q")) });
  const { sources, configuration } = await server.settled(3);
  await call("POST /versions/3/corrections", { path: "P.cbl", content: "rexx" });
  await call("POST /versions/3/files", { paths: ["Q.cbl"], reading: { as: "dump", changes: { leftMargin: 0 } } });
  await call("POST /versions/3/projects", { scope: "*", omit: true });
  expect((await call("POST /versions/3/code-page", { codePage: "ibm-273" })).configuration).toMatchObject({
    contents: [{ path: "P.cbl", content: "rexx" }],
    dumps: [{ path: "Q.cbl", leftMargin: 0 }],
    omitted: ["*"],
    codePage: "ibm-273",
  });
  await call("DELETE /versions/3/corrections?path=P.cbl");
  await call("DELETE /versions/3/file-settings?path=Q.cbl");
  await call("POST /versions/3/projects", { scope: "*", omit: false });
  await call("POST /versions/3/code-page", { codePage: "" });
  const undone = await call(`DELETE /versions/3/sources?sourceId=${sources[1].id}`);
  expect([undone.configuration, undone.sources]).toEqual([configuration, [sources[0]]]);
  await call("POST /deliveries/sample");

  for (const part of [
    "",
    "/verdict",
    "/members",
    "/file?path=P.cbl",
    "/findings",
    "/missing",
    "/unresolved",
    "/request",
    "/comparison",
    "/extraction",
    "/report?format=html",
    "/download",
  ])
    await call(`GET /versions/2${part}`);
  for (const path of ["/libraries", "/libraries/2", "/applications", "/applications/1", "/applications/1/versions"])
    await call(`GET ${path}`);
  for (const path of ["/libraries/2", "/versions/2", "/applications/1"]) await call(`DELETE ${path}`);
  await call("GET /versions/1", undefined, "404");

  const ada = { name: "Ada", email: "ada@example.com", role: "administrator", password: PASSWORD };
  const bob = { ...ada, email: "bob@example.com" };
  await call("POST /users", ada);
  client = await server.as(ada.email);
  await call("POST /users", bob);
  await call("PUT /users", { ...bob, disabled: true });
  await call("POST /users/password", bob);
  await call(`DELETE /users?email=${bob.email}`);
  expect((await call("GET /users")).total).toBe(1);
  await call("POST /keys", { name: "CI" });
  await call(`DELETE /keys?id=${(await call("GET /keys")).keys[0].id}`);
  expect([...untried]).toEqual([]);
});

test("it detects only when asked to, and accepts a sharp drop only with a warning and without --strict", async () => {
  const deck = (...names) => names.map((name) => `./ ADD NAME=${name}\n       01 ${name} PIC X.\n`).join("");
  const folder = scratch({ "all/L.dat": deck("A", "B", "C", "D"), "few/L.dat": deck("A", "B") });
  const deliver = delivering((await served()).url, folder);
  expect(deliver("all", "--auto-create").stdout).toMatch(/^0 members[\s\S]*add --auto/);
  expect(deliver("all", "--auto", "--accept", "--strict")).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(/^4 members.*accepted/),
  });
  expect(deliver("few", "--auto", "--accept", "--strict")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("which is opened"),
    stderr: expect.stringMatching(/50% of the members are gone.*not accepted/),
  });
  expect(deliver("few", "--auto", "--accept")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("which is accepted"),
    stderr: expect.stringMatching(/warning: A sharp drop/),
  });
});
