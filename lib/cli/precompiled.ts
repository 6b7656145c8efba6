/**
 * To load and compile the program takes longer than to extract an ordinary delivery. So the commands that need no console
 * are also one script, which the build runs once to keep what V8 makes of it.
 */
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

export const FILE_COMMANDS = ["extract", "check", "inspect"];

// To import one of Node's modules loads all that it can offer, and to require it does not.
const load = createRequire(import.meta.url);
const { readFileSync, writeFileSync }: typeof import("node:fs") = load("node:fs");
const { Script }: typeof import("node:vm") = load("node:vm");

const SCRIPT = new URL("files.cjs", import.meta.url);
const COMPILED = new URL(`files.${process.version}.${process.platform}.${process.arch}.bin`, import.meta.url);

function readCompiled(): Buffer | undefined {
  try {
    return readFileSync(COMPILED);
  } catch {
    return undefined;
  }
}

/** Where the compiled form is absent or does not suit this Node, the script is compiled as any other is. */
export function runPrecompiled({ keep = false } = {}): Promise<void> {
  const options = { filename: fileURLToPath(SCRIPT), cachedData: readCompiled() };
  const script = new Script(readFileSync(SCRIPT, "utf8"), options);
  // A function is compiled when it is first called.
  if (keep) process.once("exit", () => writeFileSync(COMPILED, script.createCachedData()));
  const module = { exports: {} as typeof import("./files-main") };
  script.runInThisContext()(load, module, SCRIPT.href);
  return module.exports.ended;
}
