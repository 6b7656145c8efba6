import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";

export const PROGRAM = join(import.meta.dirname, "../../dist/pds-console.js");

/** The environment, without whatever would point a console at someone's real data. */
export function cleanEnvironment(more = {}) {
  const kept = Object.entries(process.env).filter(([name]) => !/^(PDS_|DATABASE_URL$|PORT$)/.test(name));
  return { ...Object.fromEntries(kept), PDS_ENV_FILE: "", ...more };
}

/** Starts the built program in a process group of its own. `ready` gives what it first prints that matches. */
export function start(args: string[], sign: RegExp, env = {}) {
  const child = spawn(process.execPath, [PROGRAM, ...args], {
    env: cleanEnvironment(env),
    stdio: ["ignore", "pipe", "inherit"],
    detached: true,
  });
  const exited = once(child, "exit");
  const ready = new Promise<string>((resolve, reject) => {
    child.stdout.on("data", (text) => sign.exec(text)?.forEach(resolve));
    exited.then(() => reject(new Error(`${args[0]} ended before it was ready`)));
  });
  ready.catch(() => {});
  async function stop(signal: NodeJS.Signals = "SIGTERM", withChildren = false) {
    if (child.exitCode === null && child.signalCode === null)
      process.kill(withChildren ? -child.pid : child.pid, signal);
    await exited;
  }
  return { ready, stop, pid: child.pid };
}

export async function startServer(data: string, env = {}, ...args: string[]) {
  const server = start(["serve", "--port", "0", "--data", data, ...args], /http\S+/, env);
  return { ...server, url: await server.ready };
}
