import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";

export interface Measure {
  seconds: number;
  /** The peak of the largest process. */
  mebibytes: number;
  /** A hash of the paths and bytes in `out`, but for extensions, which awk does not work out. */
  output: string;
}

function hashTree(folder: string): string {
  const hash = createHash("sha256");
  const exists = statSync(folder, { throwIfNoEntry: false });
  for (const path of exists ? readdirSync(folder, { recursive: true }).map(String).sort() : [])
    if (statSync(join(folder, path)).isFile())
      hash.update(`${path.replace(/\.\w+$/, "")}\0`).update(readFileSync(join(folder, path)));
  return hash.digest("hex");
}

export function shell(command: string, cwd: string): void {
  execFileSync("bash", ["-eo", "pipefail", "-c", command], { cwd, stdio: ["ignore", "ignore", "inherit"] });
}

/** Runs a command that writes to `out`, as a whole process under GNU time. */
export function measure(command: string, cwd: string): Measure {
  const start = performance.now();
  const args = ["-f", "%M", "-o", "peak", "bash", "-eo", "pipefail", "-c", command];
  execFileSync("/usr/bin/time", args, { cwd, stdio: ["ignore", "ignore", "inherit"] });
  const seconds = (performance.now() - start) / 1000;
  const output = hashTree(join(cwd, "out"));
  rmSync(join(cwd, "out"), { recursive: true, force: true });
  return { seconds, mebibytes: Number(readFileSync(join(cwd, "peak"), "utf8")) / 1024, output };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}
