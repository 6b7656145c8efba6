import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { causeOf, codeOf, PdsError } from "@/lib/errors";

/** Neither the server's own Git settings nor its hooks have a say. Git for Windows knows `/dev/null` too. */
const environment = (): NodeJS.ProcessEnv => ({
  ...(Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")),
  ) as NodeJS.ProcessEnv),
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_CONFIG_NOSYSTEM: "1",
});

/** Runs Git, without a shell, and gives what it prints. */
export async function git(
  repository: string,
  args: string[],
  input: Iterable<string> | AsyncIterable<string | Uint8Array> = [],
): Promise<string> {
  const options = [`--git-dir=${repository}`, "-c", "core.fsync=all", "-c", "core.hooksPath=/dev/null"];
  const child = spawn("git", [...options, ...args], { env: environment() });
  const [written, ended, output, errors] = await Promise.allSettled([
    pipeline(input, child.stdin),
    once(child, "close"),
    text(child.stdout),
    text(child.stderr),
  ]);
  if (ended.status === "rejected") {
    const cause = codeOf(ended.reason) === "ENOENT" ? "it is not installed" : causeOf(ended.reason);
    throw new PdsError(
      "CANNOT_WRITE",
      `Git cannot be run on the server: ${cause}. Install it, or turn the history off under Deployment.`,
    );
  }
  if (written.status === "rejected" && written.reason instanceof PdsError) throw written.reason;
  if (ended.value[0] === 0 && output.status === "fulfilled") return output.value;
  const said = errors.status === "fulfilled" ? errors.value.trim().split("\n")[0] : "";
  throw new PdsError(
    "CANNOT_WRITE",
    `Git failed in ${repository}: ${said || "it gave no reason"}. Mend that, then retry.`,
  );
}
