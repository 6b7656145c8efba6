/** Builds, then runs the unit, property and browser tests, and prints their sum. With files named, runs only those. */
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildAll, buildCommandLine } from "./build-steps.js";
import { findChromium } from "./chromium.js";
import { fail, ROOT, runTool } from "./project.js";

const RESULTS = join(ROOT, "test-results");

/**
 * A runner that fails without a failed test, or leaves no report, counts as one failure.
 * @param {boolean} succeeded
 * @param {string} report
 * @param {(json: any) => [passed: number, failed: number]} read
 */
function counts(succeeded, report, read) {
  const path = join(RESULTS, report);
  const [passed, failed] = existsSync(path) ? read(JSON.parse(readFileSync(path, "utf8"))) : [0, 1];
  return { passed, failed: Math.max(failed, succeeded ? 0 : 1) };
}

/**
 * The pages take minutes to build, and only tests that start a server need them.
 * @param {string} file
 */
const startsServer = (file) => /testing\/client"|\bstartServer\b/.test(readFileSync(file, "utf8"));

const args = process.argv.slice(2);
const files = args.filter((arg) => /\.(test|spec)\.ts$/.test(arg));
for (const file of files) if (!existsSync(file)) fail(`There is no test file ${file}.`);
if (args.length > 0 && files.length === 0) fail("Name a test file, such as lib/limits.test.ts or e2e/review.spec.ts.");
const runs = (/** @type {string} */ ending) => files.length === 0 || files.some((file) => file.endsWith(ending));
const argsWithout = (/** @type {string} */ ending) => args.filter((arg) => !arg.endsWith(ending));

await (runs(".spec.ts") || files.some(startsServer) ? buildAll() : buildCommandLine());
rmSync(RESULTS, { recursive: true, force: true });
const results = [];
if (runs(".test.ts"))
  results.push(
    counts(runTool("vitest/vitest.mjs", ["run", ...argsWithout(".spec.ts")]), "unit.json", (json) => [
      json.numPassedTests,
      json.numFailedTests,
    ]),
  );
if (runs(".spec.ts")) {
  const env = { PDS_CHROMIUM: await findChromium() };
  results.push(
    counts(
      runTool("@playwright/test/cli.js", ["test", ...argsWithout(".test.ts")], env),
      "browser.json",
      ({ stats }) => [stats.expected, stats.unexpected + stats.flaky],
    ),
  );
}
const passed = results.reduce((sum, each) => sum + each.passed, 0);
const failed = results.reduce((sum, each) => sum + each.failed, 0);
console.log(`\n${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
