import { expect, test } from "vitest";
import { clientOf, PASSWORD, served } from "@/lib/testing/client";
import { program, punched } from "@/lib/testing/fixtures";
import { readTree, scratch } from "@/lib/testing/scratch";

const ADA = { name: "Ada", email: "ada@example.com", role: "administrator", password: PASSWORD };

const DELIVERY = {
  "Main/PAY.cbl": program("PAY", "COPY REC.", "CALL 'VNDSORT'.", "CALL 'PARTNER'.", "CALL WS-NEXT."),
  "Main/OLD.CPYX": punched({ REC: ["       01 OLD PIC X."] }),
  "Main/NEW.CPYX": punched({ REC: ["       01 NEW PIC X."], NOTES: ["Ask Ada"] }),
  "Main/L.NATX": punched({ TAX: ["WRITE 'TAX'", "END"] }),
  "Attic/GONE.cbl": program("GONE", "COPY LOST."),
};

/** A new console, and a key of its first administrator. */
async function withKey() {
  const server = await served();
  await server.api("/users", ADA);
  const session = await server.as(ADA.email);
  const { key } = await session.api("/keys", { name: "Setup", days: 7 });
  return { server, session, ...clientOf(server.url, { "X-API-KEY": key }) };
}

test("a script alone sets a console up, and a delivery goes by all that it set", async () => {
  const { api, settled } = await withKey();
  const [location, target] = [scratch(DELIVERY), scratch()];
  expect(await api("/settings/source-folders", { path: location })).toEqual({
    folders: [{ path: location }],
    fixed: false,
  });
  await api("/settings/deployment", { path: target }, "PUT");
  expect(await api("/settings/deployment")).toMatchObject({ path: target });
  await api("/settings/vendor-names", { patterns: ["vnd*"] }, "PUT");
  expect(await api("/settings/vendor-names")).toEqual({ patterns: ["VND*"] });
  const pdsLibraries = [{ libraryExtension: "NATX", memberExtension: ".nsp" }];
  await api("/libraries/import", { pdsLibraries, removeOthers: true });
  expect((await api("/libraries/standard", {})).added).toContain("CPYX");
  const exported = (await api("/libraries/export")).pdsLibraries;
  expect(exported).toHaveLength(7);
  expect(exported.filter((each) => "memberExtension" in each)).toMatchObject([{ memberExtension: "nsp" }]);

  const { id, application } = await api("/deliveries", { application: "Pay", source: { location, path: "" } });
  const version = `/versions/${id}`;
  const namesIn = async (list: string) => (await api(`${version}/${list}`)).rows.map(({ name }) => name).sort();
  await settled(id);
  expect([await namesIn("missing"), await namesIn("unresolved")]).toEqual([["LOST", "PARTNER"], ["WS-NEXT"]]);

  const partner = { kind: "program", name: "PARTNER" };
  await api(`/applications/${application.id}/external-names`, { ...partner, external: true });
  expect(await api(`/applications/${application.id}/external-names`)).toEqual({ names: [partner] });
  const resolution = { kind: "program", name: "WS-NEXT", member: "", standsFor: ["TAX"] };
  await api(`${version}/resolutions`, resolution);
  expect(await api(`${version}/resolutions`)).toEqual({ resolutions: [resolution] });
  const order = { libraries: ["Main/OLD.CPYX", "Main/NEW.CPYX"] };
  await api(`${version}/search-order`, order);
  expect(await api(`${version}/search-order`)).toEqual(order);
  const attic = (await api(`${version}/extraction`)).projects.find(({ root }) => root === "Attic");
  await api(`${version}/projects`, { scope: attic.scope, omit: true });
  await api(`${version}/corrections`, { path: "Main/NEW.CPYX/NOTES.cpy", content: "other" });
  expect(await api(version, { name: "First", date: "2020-02-03" }, "PUT")).toMatchObject({
    name: "First",
    date: "2020-02-03",
    stale: true,
  });
  await api(`${version}/extract`, {});
  await settled(id);
  expect([await namesIn("missing"), await namesIn("unresolved")]).toEqual([[], []]);

  await api(`${version}/deliver`, {});
  await api(`${version}/accept`, {});
  expect(await settled(id)).toMatchObject({ current: true, deployment: { status: "done" } });
  expect(
    Object.keys(readTree(target))
      .filter((path) => /^Pay\/\w+\//.test(path))
      .sort(),
  ).toEqual(
    ["L.NATX/TAX.nsp", "NEW.CPYX/NOTES.txt", "NEW.CPYX/REC.cpy", "OLD.CPYX/REC.cpy", "PAY.cbl"].map(
      (path) => `Pay/Main/${path}`,
    ),
  );
});

test("a key reads users, and makes neither users nor keys", async () => {
  const { api, session } = await withKey();
  const bob = { ...ADA, name: "Bob", email: "bob@example.com", disabled: false };
  expect(await session.api("/users", bob)).toEqual({ ...bob, password: undefined });
  for (const [path, body, method] of [
    ["/users", { ...bob, email: "eve@example.com" }, "POST"],
    ["/users", { ...bob, role: "viewer" }, "PUT"],
    [`/users?email=${bob.email}`, undefined, "DELETE"],
    ["/users/password", bob, "POST"],
    ["/keys", { name: "More" }, "POST"],
  ])
    await expect(api(path, body, method), path).rejects.toMatchObject({
      status: 403,
      detail: expect.stringContaining("An API key cannot"),
    });
  expect((await api("/users")).rows.map(({ name, role }) => [name, role])).toEqual([
    ["Ada", "administrator"],
    ["Bob", "administrator"],
  ]);
  const { keys } = await api("/keys");
  await session.api(`/keys?id=${keys[0].id}`, undefined, "DELETE");
  await expect(api("/keys")).rejects.toMatchObject({ status: 401 });
});

test("what a form would refuse, a route refuses, and names the field", async () => {
  const { api } = await served();
  const twice = [{ libraryExtension: "A" }, { libraryExtension: "a" }];
  for (const [method, path, body, field] of [
    ["POST", "/settings/source-folders", { path: "relative" }, "path"],
    ["DELETE", "/settings/source-folders", undefined, "path"],
    ["PUT", "/settings/deployment", { path: "relative" }, "path"],
    ["PUT", "/settings/vendor-names", { patterns: ["A,*"] }, "patterns"],
    ["POST", "/libraries/import", { pdsLibraries: twice }, "libraryExtension"],
    ["POST", "/libraries", { libraryExtension: "A", memberExtension: "../a" }, "memberExtension"],
  ])
    await expect(api(path, body, method), path).rejects.toMatchObject({ status: 422, field });
  await expect(api("/libraries/import")).rejects.toMatchObject({ status: 405 });
  await expect(api("/settings/none")).rejects.toMatchObject({ status: 404 });
  await expect(api("/applications/9/external-names")).rejects.toMatchObject({ status: 404 });
  expect((await api("/libraries")).total).toBe(1);
});
