/** What the scripts share: the project's root, and how its tools are installed and run. Needs nothing but Node. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

const QUIET = { NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1", PRISMA_HIDE_UPDATE_MESSAGE: "1" };

/**
 * Runs a command in the project's root, and says whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv | Record<string, string>} [env]
 */
export function run(command, args, env = {}) {
  const shell = process.platform === "win32" && command === "npm";
  return (
    spawnSync(command, args, { cwd: ROOT, stdio: "inherit", shell, env: { ...process.env, ...QUIET, ...env } })
      .status === 0
  );
}

/**
 * Runs the program of an installed package.
 * @param {string} program Its path under node_modules.
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 */
export function runTool(program, args, env) {
  return run(process.execPath, [join(ROOT, "node_modules", program), ...args], env);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`pds-console: ${message}`);
  process.exit(1);
}

/**
 * A hash of the files at and under some paths, tests and generated code excepted.
 * @param {string[]} paths
 */
export function fingerprint(paths) {
  const hash = createHash("sha256");
  for (const path of paths.filter((each) => existsSync(join(ROOT, each)))) {
    const inner = statSync(join(ROOT, path)).isDirectory() ? readdirSync(join(ROOT, path), { recursive: true }) : [""];
    for (const file of inner.map((name) => join(path, String(name))).sort()) {
      if (!statSync(join(ROOT, file)).isFile() || /\.test\.ts$|[\\/](generated|testing)[\\/]/.test(file)) continue;
      hash.update(file).update(readFileSync(join(ROOT, file)));
    }
  }
  return hash.digest("hex");
}

/**
 * Does some work, unless it was last done with the same inputs.
 * @param {string} stamp The file that remembers them.
 * @param {string[]} inputs
 * @param {() => void | Promise<void>} work
 */
export async function unlessCurrent(stamp, inputs, work) {
  const path = join(ROOT, stamp);
  const wanted = fingerprint(inputs);
  if (existsSync(path) && readFileSync(path, "utf8") === wanted) return;
  if (existsSync(path)) writeFileSync(path, "");
  await work();
  writeFileSync(path, wanted);
}

/** Whether npm has just put every dependency in place, as it has when it runs `prepare` after `npm ci`. */
function freshlyInstalled() {
  const installed = join(ROOT, "node_modules", ".package-lock.json");
  const modified = (/** @type {string} */ path) => statSync(path).mtimeMs;
  const lock = join(ROOT, "package-lock.json");
  return (
    existsSync(join(ROOT, "node_modules", "esbuild")) &&
    existsSync(installed) &&
    modified(installed) >= modified(lock) - 5000
  );
}

export async function install() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19))
    fail(`Node ${process.versions.node} is too old. Install 20.19 or later.`);
  await unlessCurrent("node_modules/.pds-installed", ["package-lock.json"], () => {
    if (freshlyInstalled()) return;
    console.error("Installing dependencies…");
    // No dependency needs its install script, and Prisma's would download from outside the registry.
    const args = ["ci", "--ignore-scripts", "--include=dev", "--no-audit", "--no-fund", "--global=false", `--prefix=.`];
    if (!run("npm", args)) fail("The dependencies could not be installed. See npm's message above, and try again.");
  });
}
