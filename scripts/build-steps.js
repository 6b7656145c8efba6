import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, fingerprint, install, ROOT, runTool, unlessCurrent } from "./project.js";

const SHARED_INPUTS = ["lib", "prisma", "package.json", "package-lock.json", "tsconfig.json", "scripts/build-steps.js"];
const PAGE_INPUTS = [
  ...SHARED_INPUTS,
  "app",
  "components",
  "next.config.ts",
  "scripts/same-build.cjs",
  "scripts/action-ids-loader.cjs",
];

function generateDatabaseClient() {
  // Generating needs no engine, but Prisma downloads one unless it is pointed at some executable.
  const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  const generate = (/** @type {string} */ schema) =>
    runTool("prisma/build/index.js", ["generate", "--no-hints", "--schema", schema], env) ||
    fail("The database client could not be generated.");
  rmSync(join(ROOT, "lib/db/generated"), { recursive: true, force: true });
  generate("prisma/schema.prisma");
  // The models are written once. PostgreSQL's client comes from a copy that differs in the provider alone.
  const models = readFileSync(join(ROOT, "prisma/schema.prisma"), "utf8");
  const copy = "lib/db/generated/postgresql.prisma";
  writeFileSync(
    join(ROOT, copy),
    models.replace('"sqlite"', '"postgresql"').replace('"../lib/db/generated"', '"./postgresql"'),
  );
  generate(copy);
}

/** Compiles each kernel to WebAssembly, kept as text so that every bundler takes it along. */
async function compileKernels() {
  const { default: asc } = await import("assemblyscript/asc");
  let source = "";
  for (const [name, pages] of Object.entries({ lines: 16, cards: 129, words: 13, openings: 1 })) {
    // No runtime and no allocation: a kernel has so many pages of 64 KiB, and lays them out itself.
    const flags = `-O3 --noAssert --enable simd --runtime stub --initialMemory ${pages} --use abort= --outFile out.wasm`;
    const { error, stderr } = await asc.main([`${name}.ts`, ...flags.split(" ")], {
      readFile: (file) => {
        const path = join(ROOT, "lib/kernels/assembly", file);
        return existsSync(path) ? readFileSync(path, "utf8") : null;
      },
      writeFile: (_file, code) => {
        source += `export const ${name.toUpperCase()} = "${Buffer.from(code).toString("base64")}";\n`;
      },
    });
    if (error) fail(`The kernel ${name} could not be compiled.\n${stderr}`);
  }
  mkdirSync(join(ROOT, "lib/kernels/generated"), { recursive: true });
  writeFileSync(join(ROOT, "lib/kernels/generated/kernels.ts"), source);
}

/** One bundle starts several times faster than the same code as hundreds of modules. */
export const BUNDLE = /** @type {import("esbuild").BuildOptions} */ ({
  absWorkingDir: ROOT,
  entryPoints: {
    "pds-console": "lib/cli/main.ts",
    precompile: "lib/cli/precompile.ts",
    job: "lib/server/job.ts",
    writer: "lib/server/writer.ts",
    hasher: "lib/server/hasher.ts",
    scanner: "lib/server/scanner.ts",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["next", "@prisma/*", "@libsql/*", "pg", "pg-boss", "pino", "prom-client", "better-auth", "@better-auth/*"],
  banner: {
    js: '#!/usr/bin/env node\nimport { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
});

/** The commands that need no console, as one function. See lib/cli/precompiled.ts. */
const FILE_COMMANDS = /** @type {import("esbuild").BuildOptions} */ ({
  absWorkingDir: ROOT,
  entryPoints: ["lib/cli/files-main.ts"],
  outfile: "dist/files.cjs",
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  // It drops the comments, whose few wide characters would double the size of the text in memory.
  minifyWhitespace: true,
  lineLimit: 200,
  external: BUNDLE.external,
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "SCRIPT_URL" },
  banner: { js: '(function (require, module, SCRIPT_URL) { "use strict";' },
  footer: { js: "})" },
});

function precompile() {
  const folder = mkdtempSync(join(ROOT, "dist", "sample-"));
  const members = [["       01  A.", "           05  B PIC X."], ["//A EXEC PGM=B"], ["A        DFHMSD TYPE=MAP"]];
  const dump = members.flatMap((lines, at) => [`MEMBER NAME  M${at}`, ...lines]).map((line) => `V${line}\n`);
  writeFileSync(join(folder, "DUMP"), dump.join(""));
  const args = [join(ROOT, "dist/precompile.js"), "extract", "DUMP", "--out", "out", "--auto"];
  // The limits that a machine has set are not for this sample.
  const env = { ...process.env };
  for (const name of Object.keys(env)) if (name.startsWith("PDS_")) delete env[name];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, env });
  rmSync(folder, { recursive: true });
  if (status !== 0) fail(`The command line could not be precompiled.\n${stderr}`);
}

async function bundleCommandLine() {
  const { build } = await import("esbuild");
  rmSync(join(ROOT, "dist"), { recursive: true, force: true });
  await Promise.all([build(BUNDLE), build(FILE_COMMANDS)]);
  precompile();
  chmodSync(join(ROOT, "dist/pds-console.js"), 0o755);
}

export async function buildCommandLine() {
  await install();
  await unlessCurrent(
    "lib/db/generated/.built",
    ["prisma/schema.prisma", "package-lock.json", "scripts/build-steps.js"],
    generateDatabaseClient,
  );
  await unlessCurrent(
    "lib/kernels/generated/.built",
    ["lib/kernels/assembly", "package-lock.json", "scripts/build-steps.js"],
    compileKernels,
  );
  await unlessCurrent("dist/.built", SHARED_INPUTS, bundleCommandLine);
}

/** Installs and builds whatever is missing or out of date. */
export async function buildAll() {
  await buildCommandLine();
  await unlessCurrent(".next/.built", PAGE_INPUTS, () => {
    console.error("Building the console. This takes a minute or two, once…");
    // The id stands in addresses, where an "ad" would wake ad blockers.
    const env = { NODE_ENV: "production", PDS_BUILD_ID: fingerprint(PAGE_INPUTS).slice(0, 20).replaceAll("a", "x") };
    // Turbopack links packages into its output, and `npm pack` drops links.
    if (!runTool("next/dist/bin/next", ["build", "--webpack"], env)) fail("The build failed.");
  });
}
