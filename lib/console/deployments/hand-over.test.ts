import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { expect, test, vi } from "vitest";
import { setSearchOrder } from "@/lib/console/completeness/set-search-order";
import { downloadVersion } from "@/lib/console/review/downloads";
import { getVersion } from "@/lib/console/versions/get-version";
import { acceptVersion } from "@/lib/console/workflow/decide-version";
import { deliverVersion } from "@/lib/console/workflow/deliver-version";
import { makeCurrent } from "@/lib/console/workflow/make-current";
import { db } from "@/lib/db/database";
import { delivered, freshConsole, runJobs } from "@/lib/testing/console";
import { punched, unzipped } from "@/lib/testing/fixtures";
import { readTree, scratch } from "@/lib/testing/scratch";
import { getDeploymentFolder, setDeploymentFolder } from "./deployment-folder";

const files = (text) => ({
  "A.COPYX": punched({ CUSTREC: ["ALIASES      CUST", "       01 SAME PIC X.", text] }),
  "B.COPYX": punched({ CUSTREC: ["       01 OTHER PIC X."] }),
  "notes for ü/read me.txt": "one\r\ntwo\n",
});

async function accepted(delivery, name, comment = "", application = undefined) {
  const { versionId } = await delivered(delivery, application);
  await db().version.update({ where: { id: versionId }, data: { name } });
  await deliverVersion({ versionId });
  await acceptVersion({ versionId, comment, by: "Ada <Lovelace>" });
  await runJobs();
  return getVersion({ versionId });
}

async function again({ id }) {
  await makeCurrent({ versionId: id });
  await runJobs();
  return (await getVersion({ versionId: id })).deployment;
}

const gitIn =
  (repository) =>
  (...args) =>
    execFileSync("git", ["-C", repository, ...args], { encoding: "utf8" });

test("a download and a deployment have the same workspace, in the application's search order", async () => {
  await freshConsole();
  const path = scratch();
  await setDeploymentFolder({ path, workspace: true });
  const version = await accepted({ ...files("       01 A PIC X."), "zapp.yaml": "name: own\n" }, "One");
  await setSearchOrder({ versionId: version.id, libraries: ["B.COPYX", "A.COPYX"] });
  await again(version);
  const download = await downloadVersion({ versionId: version.id, workspace: true });
  const zip = await buffer(download.body);
  const { ".pds-console.json": _, ...tree } = readTree(version.deployment.target);
  expect([await unzipped(zip), zip.length]).toEqual([tree, download.bytes]);
  expect(tree).toMatchObject({
    "A.COPYX/CUST.cpy": tree["A.COPYX/CUSTREC.cpy"],
    "sonar-project.properties": expect.stringContaining("directories=B.COPYX,A.COPYX\n"),
    "zapp.yaml": "name: own\n",
    "pds-workspace-findings.txt": expect.stringMatching(/^zapp.yaml: .* kept/),
  });

  await setDeploymentFolder({ path });
  expect(await getDeploymentFolder()).toMatchObject({ workspace: true, git: false });
});

test("each version that is deployed is one commit and one tag, which Git reads back", async () => {
  await freshConsole();
  await setDeploymentFolder({ path: scratch(), git: true });
  const first = await accepted(files("       01 OLD PIC X."), "--May: 1..2", "As agreed; $(not run)");
  const second = await accepted(files("       01 NEW PIC X."), "May 1-2", "", first.application.id);
  const repository = `${second.deployment.target}.git`;
  const git = gitIn(repository);
  await again(second);
  expect(git("log", "--format=%s|%an|%D")).toBe(
    "May 1-2|Ada  Lovelace|HEAD -> main, tag: May-1-2-2\n--May: 1..2|Ada  Lovelace|tag: May-1-2\n",
  );
  expect(git("log", "-1", "--format=%b", "May-1-2")).toMatch(/^As agreed; \$\(not run\)\n[\s\S]*2 members, 3 lines/);
  expect(git("diff", "--name-only", "May-1-2", "main")).toBe("A.COPYX/CUSTREC.cpy\n");
  expect(git("blame", "--line-porcelain", "main", "--", "A.COPYX/CUSTREC.cpy").match(/^summary .*/gm)).toEqual([
    "summary --May: 1..2",
    "summary May 1-2",
  ]);
  const clone = scratch();
  git("-c", "core.autocrlf=true", "clone", "--quiet", ".", clone);
  for (const [path, text] of Object.entries(readTree(second.deployment.target)))
    if (path !== ".pds-console.json") expect(readFileSync(join(clone, path), "utf8")).toBe(text);

  // Going back is a commit too. It meets what a killed Git has left: a lock, and a draft.
  writeFileSync(join(repository, "refs/heads/main.lock"), "");
  git("update-ref", "refs/pds-drafts/dead", "main");
  expect(await again(first)).toMatchObject({ status: "done" });
  expect([git("rev-list", "--count", "main"), git("diff", "May-1-2", "main"), git("fsck", "--strict")]).toEqual([
    "3\n",
    "",
    "",
  ]);
  expect(git("for-each-ref", "--format=%(refname:short)")).toBe("main\nMay-1-2\nMay-1-2-2\n");

  // A crash between the branch and the tag.
  git("tag", "-d", "May-1-2");
  await again(first);
  expect([git("rev-list", "--count", "main"), git("tag", "--points-at", "main")]).toEqual(["3\n", "May-1-2\n"]);
});

test("a stranger's repository is left alone, and a server without Git says so", async () => {
  await freshConsole();
  const path = scratch();
  await setDeploymentFolder({ path, git: true });
  mkdirSync(join(path, "App 0.git"));
  gitIn(join(path, "App 0.git"))("init", "--quiet", "--bare");
  const before = readTree(path);
  expect((await accepted(files("       01 A PIC X."), "One")).deployment.error).toContain("not made by this console");
  expect(readTree(path)).toEqual(before);

  vi.stubEnv("PATH", scratch());
  await expect(setDeploymentFolder({ path, git: true })).rejects.toThrow("not installed");
  vi.unstubAllEnvs();
});
