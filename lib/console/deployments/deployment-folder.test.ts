import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { addSourceFolder } from "@/lib/console/source-folders/change-source-folders";
import { getVersion } from "@/lib/console/versions/get-version";
import { acceptVersion } from "@/lib/console/workflow/decide-version";
import { deliverVersion } from "@/lib/console/workflow/deliver-version";
import { makeCurrent } from "@/lib/console/workflow/make-current";
import { freshConsole, runJobs, uploaded } from "@/lib/testing/console";
import { punched } from "@/lib/testing/fixtures";
import { readTree, scratch } from "@/lib/testing/scratch";
import { setDeploymentFolder } from "./deployment-folder";

async function deployed(text) {
  const key = await uploaded(punched({ A: [text] }));
  await deliverVersion(key);
  await acceptVersion({ ...key, comment: "" });
  await runJobs();
  return { ...key, deployment: (await getVersion(key)).deployment };
}

function unsign(path) {
  const marker = join(path, "App 0/.pds-console.json");
  writeFileSync(marker, JSON.stringify({ ...JSON.parse(readFileSync(marker, "utf8")), console: undefined }));
}

test("it cannot lie in a source folder, whichever is named first and by whatever name", async () => {
  await freshConsole();
  const [source, links] = [scratch({ "deep/out/file": "" }), scratch()];
  const path = join(links, "out");
  symlinkSync(join(source, "deep/out"), path);
  await setDeploymentFolder({ path });
  await expect(addSourceFolder({ path: source })).rejects.toThrow("holds the deployment folder");

  vi.stubEnv("PDS_SOURCE_ROOT", source);
  await expect(setDeploymentFolder({ path })).rejects.toThrow("inside the source folder");
  expect((await deployed("text")).deployment).toMatchObject({
    status: "failed",
    error: expect.stringContaining("inside the source folder"),
  });
});

test("it cannot be another console's, even if both named it while it was empty", async () => {
  const path = scratch();
  const second = await freshConsole();
  await setDeploymentFolder({ path });
  await freshConsole();
  await setDeploymentFolder({ path });
  await deployed("first");
  const tree = readTree(path);

  await freshConsole(second);
  expect((await deployed("second")).deployment).toMatchObject({
    status: "failed",
    error: expect.stringContaining("another console"),
  });
  await expect(setDeploymentFolder({ path })).rejects.toThrow("another console");
  expect(readTree(path)).toEqual(tree);
});

test("a tree that release 0.1.0 deployed stays its own console's", async () => {
  const path = scratch();
  await freshConsole();
  await setDeploymentFolder({ path });
  const key = await deployed("text");
  unsign(path);
  await setDeploymentFolder({ path });
  await makeCurrent(key);
  await runJobs();
  expect((await getVersion(key)).deployment.status).toBe("done");

  unsign(path);
  await freshConsole();
  await expect(setDeploymentFolder({ path })).rejects.toThrow("another console");
});
