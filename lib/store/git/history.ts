/** An application's history: a bare repository with a commit on `main` for each deployment of another version. */
import { existsSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { PdsError } from "@/lib/errors";
import { writing } from "@/lib/extraction/outputs/output";
import { fileChunks } from "@/lib/sources/file-chunks";
import { consoleId } from "@/lib/store/mark";
import { git } from "./run-git";

const BRANCH = "refs/heads/main";
const DRAFTS = "refs/pds-drafts/";
const TRAILER = "PDS-Version: ";
const ATTRIBUTES = ".gitattributes";
const KEEP_BYTES = "# Keep every byte, also on Windows.\n* -text -ident -filter -working-tree-encoding\n";

export interface Entry {
  /** Tells the version from every other, also from one that gets its number after a restore. */
  version: string;
  tag: string;
  author: string;
  at: Date;
  message: string;
}

export interface DraftedTree {
  /** A folder of this attempt alone, beside the repository, and a name for it. */
  folder: string;
  name: string;
  root: string;
  paths: string[];
}

/** It is made under another name, so that a crash leaves none or a whole one. */
async function ensureRepository(repository: string, { folder }: DraftedTree): Promise<void> {
  if (!existsSync(repository)) {
    const fresh = join(folder, "history");
    await git(fresh, ["init", "--quiet", "--bare", "--template=", "--initial-branch=main"]);
    await git(fresh, ["config", "pds.console", consoleId()]);
    writing(repository, () => renameSync(fresh, repository));
  }
  if ((await git(repository, ["config", "--local", "pds.console"]).catch(() => "")).trim() !== consoleId())
    throw new PdsError(
      "CONFLICT",
      `${repository} was not made by this console, so it was left as it is. Move it away or rename the application, then retry.`,
    );
}

/** Each with the version that its commit holds, if the console made that. */
async function refsIn(repository: string): Promise<{ name: string; commit: string; version: string | undefined }[]> {
  const listed = await git(repository, ["for-each-ref", "--format=%(refname) %(objectname) %(contents)%00"]);
  return [...listed.matchAll(/(\S+) (\S+) ([^\0]*)\0/g)].map(([, name = "", commit = "", message = ""]) => {
    const last = message.trimEnd().split("\n").at(-1) ?? "";
    return { name, commit, version: last.startsWith(TRAILER) ? last.slice(TRAILER.length) : undefined };
  });
}

const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`;
const person = (name: string, at: Date): string =>
  `${name.replace(/[<>\p{Cc}]/gu, " ").trim() || "Unknown"} <> ${Math.floor(at.getTime() / 1000)} +0000`;

/** Git refuses to check out its own folder's name, in any spelling that some file system takes for it. */
const isGitsOwn = (path: string): boolean => /(^|\/)(\.git|git~1)(\/|$)/i.test(path);

/** The commands of `git fast-import`, which stores bytes as they are. */
async function* commit(
  entry: Entry,
  tree: DraftedTree,
  parent: string | undefined,
): AsyncGenerator<string | Uint8Array> {
  yield `commit ${DRAFTS}${tree.name}\nauthor ${person(entry.author, entry.at)}\ncommitter ${person("PDS Console", new Date())}\n`;
  const refused = tree.paths.filter(isGitsOwn).slice(0, 20);
  const note = refused.map((path) => `Git cannot hold ${path}.\n`).join("");
  yield data(`${entry.message.replaceAll("\0", "")}\n${note}\n${TRAILER}${entry.version}\n`);
  yield `${parent ? `from ${parent}\n` : ""}deleteall\n`;
  if (!tree.paths.some((path) => path.toLowerCase().split("/")[0] === ATTRIBUTES))
    yield `M 644 inline ${ATTRIBUTES}\n${data(KEEP_BYTES)}`;
  for (const path of tree.paths) {
    if (isGitsOwn(path)) continue;
    const location = join(tree.root, path);
    yield `M 644 inline "${path.replace(/["\\]/g, "\\$&")}"\ndata ${statSync(location).size}\n`;
    for await (const chunk of fileChunks(location, path)) yield Buffer.from(chunk);
    yield "\n";
  }
  yield "done\n";
}

function freeTag(wanted: string, names: string[]): string {
  const plain = wanted
    .replace(/[^\p{L}\p{N}_.+-]+/gu, "-")
    .replace(/\.{2,}|\.lock$/g, "-")
    .replace(/^[.-]+|[.-]+$/g, "");
  const stem = [...(plain || "version")]
    .slice(0, 50)
    .join("")
    .replace(/\.(lock)?$/, "-");
  const taken = new Set([...names, "refs/tags/main", "refs/tags/HEAD"].map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const name = `refs/tags/${stem}${copy > 1 ? `-${copy}` : ""}`;
    if (!taken.has(name.toLowerCase())) return name;
  }
}

/**
 * Stores a tree's commit where nobody looks. What it returns moves the branch and sets the tag, and must run where no
 * other deployment can. After a crash at any point, doing both again completes the work.
 */
export async function draftCommit(repository: string, entry: Entry, tree: DraftedTree): Promise<() => Promise<void>> {
  await ensureRepository(repository, tree);
  const tip = (await refsIn(repository)).find(({ name }) => name === BRANCH);
  const isNew = tip?.version !== entry.version;
  if (isNew) await git(repository, ["fast-import", "--quiet", "--done"], commit(entry, tree, tip?.commit));
  const refs = await refsIn(repository);
  const head = isNew ? refs.find(({ name }) => name === DRAFTS + tree.name)?.commit : tip?.commit;
  const names = refs.map(({ name }) => name);
  const tagged = refs.some(({ name, version }) => name.startsWith("refs/tags/") && version === entry.version);
  const changes = [
    ...(isNew ? [tip ? `update ${BRANCH} ${head} ${tip.commit}` : `create ${BRANCH} ${head}`] : []),
    ...(tagged ? [] : [`create ${freeTag(entry.tag, names)} ${head}`]),
    ...names.filter((name) => name.startsWith(DRAFTS)).map((name) => `delete ${name}`),
  ];
  return async () => {
    // A Git that was killed leaves its locks behind.
    for (const name of ["HEAD", "packed-refs", ...changes.map((change) => change.split(" ")[1])])
      rmSync(join(repository, `${name}.lock`), { force: true });
    await git(
      repository,
      ["update-ref", "--stdin"],
      changes.map((change) => `${change}\n`),
    );
  };
}
