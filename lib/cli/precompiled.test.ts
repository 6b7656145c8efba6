import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Command } from "commander";
import { expect, test } from "vitest";
import { scratch } from "@/lib/testing/scratch";
import { PROGRAM } from "@/lib/testing/server";
import { addFileCommands } from "./file-commands";
import { FILE_COMMANDS } from "./precompiled";

const DIST = dirname(PROGRAM);
const COMPILED = readdirSync(DIST).find((name) => name.endsWith(".bin"));
const node = (args, cwd) => execFileSync(process.execPath, args, { cwd, encoding: "utf8" });

test("the script is started for the commands that it has", () => {
  const program = new Command();
  addFileCommands(program);
  expect(program.commands.map((command) => command.name())).toEqual(FILE_COMMANDS);
});

test("Node accepts the compiled form that the build has kept", () => {
  const script = `new vm.Script(fs.readFileSync("files.cjs", "utf8"), { cachedData: fs.readFileSync("${COMPILED}") })`;
  expect(node(["-p", `String(${script}.cachedDataRejected)`], DIST)).toBe("false\n");
});

test.each([
  ["absent", (path) => rmSync(path)],
  ["cut short", (path) => writeFileSync(path, readFileSync(path).subarray(0, 100_000))],
  ["not V8's", (path) => writeFileSync(path, "text")],
])("a command works where the compiled form is %s", (_what, spoil) => {
  const folder = scratch({
    "package.json": '{ "type": "module" }',
    "A.COPYX": "VMEMBER NAME  B\nV       01 B PIC X.\n",
  });
  cpSync(DIST, join(folder, "dist"), { recursive: true });
  spoil(join(folder, "dist", COMPILED));
  node(["dist/pds-console.js", "extract", "A.COPYX", "--out", "out"], folder);
  expect(readFileSync(join(folder, "out/A.COPYX/B.cpy"), "utf8")).toBe("       01 B PIC X.\n");
});
