import { execFile } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { scratch } from "@/lib/testing/scratch";

const ROOT = join(import.meta.dirname, "../..");

/** The least that has a server action and a script of its own. The console itself takes minutes to build. */
const PROJECT = {
  "package.json": "{}",
  "next.config.js": `module.exports = require(${JSON.stringify(join(ROOT, "scripts/same-build.cjs"))}).sameBuild("one");`,
  "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
  "app/actions.js": '"use server"; export async function save(input) { return input; }',
  "app/page.js": '"use client"; import { save } from "./actions"; export default () => <form action={save} />;',
};

async function built() {
  const cwd = scratch(PROJECT);
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"), "junction");
  const args = [
    join(ROOT, "node_modules/next/dist/bin/next"),
    "build",
    "--webpack",
    "--experimental-build-mode=compile",
  ];
  const env = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };
  await promisify(execFile)(process.execPath, args, { cwd, env });
  const read = (path) => readFileSync(join(cwd, ".next", path), "utf8");
  const scripts = readdirSync(join(cwd, ".next/static"), { recursive: true }).sort();
  return {
    id: read("BUILD_ID"),
    actions: Object.keys(JSON.parse(read("server/server-reference-manifest.json")).node),
    scripts,
    page: read(`static/${scripts.find((name) => /app.page-/.test(name))}`),
  };
}

test("builds in two folders have the same id, server actions and scripts", { timeout: 600_000 }, async () => {
  const [first, second] = [await built(), await built()];
  expect(first.actions).toHaveLength(1);
  expect(first.page).toContain(first.actions[0]);
  expect(second).toEqual(first);
});
