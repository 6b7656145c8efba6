import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { served } from "@/lib/testing/client";
import { pdsConsole } from "@/lib/testing/command";
import { packagesIn, replaceIn } from "@/lib/testing/console";
import { punched } from "@/lib/testing/fixtures";
import { scratch } from "@/lib/testing/scratch";

test("a backup of a running console is restored whole, and verify finds a changed byte", async () => {
  const [server, folder] = [await served(), scratch()];
  await server.api("/applications", { name: "Pay" });
  const version = await server.deliver(1, "L.COPYX", punched({ A: ["the text"] }));
  expect(pdsConsole(folder, "backup", "copy", "--data", server.data).status).toBe(0);
  expect(readdirSync(join(folder, "copy"))).toEqual(["console.db", "installation", "packages", "secret", "uploads"]);
  await server.api("/applications/1", undefined, "DELETE");

  expect(pdsConsole(folder, "restore", "copy", "--data", server.data).stderr).toContain("in use by a running console");
  expect(pdsConsole(folder, "restore", "copy", "--data", "back")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 file in 1 version checked: 0 faults"),
  });
  const restored = await served({}, join(folder, "back"));
  expect(await restored.api("/versions/1")).toEqual(version);
  expect(await (await restored.request("/api/v1/versions/1/file?path=L.COPYX/A.cpy")).text()).toBe("the text\n");

  replaceIn(packagesIn(join(folder, "back"))[0], "the text", "the test");
  expect(pdsConsole(folder, "verify", "--data", "back")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Pay › Version 1: 1 file in its package changed, first L.COPYX/A.cpy"),
  });
});

test("a mistyped data folder is not taken for an empty console", () => {
  expect(pdsConsole(scratch(), "verify", "--data", "typo").status).toBe(2);
});
