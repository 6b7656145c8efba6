/** Who uses a data folder. Each keeps an empty file fresh, which other machines see too, and a full disk does not hinder. */
import { existsSync, mkdirSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { mkdir, utimes, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { codeOf, PdsError } from "@/lib/errors";
import { dataFolder, namesIn } from "./data-folder";

/** Any number of servers and workers share a folder. A move needs it alone. */
type Role = "server" | "move";

export const BEAT_MS = 1000;
const SILENT_MS = 30_000;
/** After so long, a process of that id on this machine is another one. */
const SUSPENDED_MS = 10 * 60_000;

const signsOf = (folder: string): string => join(folder, "running");
const host = (): string => encodeURIComponent(hostname());

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** The other processes that use a folder. The signs of those that died are removed. */
function usersOf(folder: string): { role: string; pid: number; machine: string }[] {
  return namesIn(signsOf(folder)).flatMap((name) => {
    const [, role = "", id, machine = ""] = /^(\w+)-(\d+)@(.*)$/.exec(name) ?? [];
    const [pid, path] = [Number(id), join(signsOf(folder), name)];
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!id || !stats || (pid === process.pid && machine === host())) return [];
    const age = Date.now() - stats.mtimeMs;
    if (machine === host() ? exists(pid) && age < SUSPENDED_MS : age < SILENT_MS) return [{ role, pid, machine }];
    try {
      rmSync(path, { force: true });
    } catch {
      // A backup may be read-only.
    }
    return [];
  });
}

export function requireUnused(folder: string, by?: Role): void {
  const user = usersOf(folder).find(({ role }) => !by || role === by);
  if (!user) return;
  const [what, next] =
    user.role === "move" ? ["move-to-postgresql", "Wait for it to end"] : ["a running console", "Stop it"];
  throw new PdsError(
    "CONFLICT",
    `${folder} is in use by ${what}: process ${user.pid} on ${user.machine}. Nothing was changed. ${next}, and try again.`,
  );
}

/** Leaves a folder empty that held only the signs of processes that have ended. */
export function forgetUsers(folder: string): void {
  if (existsSync(signsOf(folder)) && namesIn(signsOf(folder)).length === 0) rmdirSync(signsOf(folder));
}

/** For as long as this process lives. Each side first shows itself and then looks, so two cannot miss each other. */
export function announce(role: Role): void {
  const folder = signsOf(dataFolder());
  const path = join(folder, `${role}-${process.pid}@${host()}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(path, "");
  process.once("exit", () => rmSync(path, { force: true }));
  requireUnused(dataFolder(), role === "server" ? "move" : undefined);
  // Someone may empty the folder to restore into it, while this process still runs.
  const renew = (): Promise<void> => mkdir(folder, { recursive: true, mode: 0o700 }).then(() => writeFile(path, ""));
  setInterval(
    () =>
      utimes(path, new Date(), new Date())
        .catch(renew)
        .catch(() => {}),
    BEAT_MS,
  ).unref();
}
