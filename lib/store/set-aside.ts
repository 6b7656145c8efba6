/** Where the packages and originals wait that the database does not know. Nothing here is ever deleted. */
import { existsSync, mkdirSync, renameSync, statSync } from "node:fs";
import { join } from "node:path";
import { codeOf } from "@/lib/errors";
import { log } from "@/lib/log";
import { asideFolder, LABEL, namesIn, ORIGINAL_NAME, PACKAGE_NAME, ROWS } from "./data-folder";

export interface AsideFile {
  name: string;
  kind: "package" | "original";
  bytes: number;
}

/** Moves a file and then what describes it. Says whether it did: another process may have been quicker. */
export function moveDescribed(from: string, to: string): boolean {
  for (const ending of ["", LABEL, ROWS])
    try {
      renameSync(from + ending, to + ending);
    } catch (error) {
      if (codeOf(error) !== "ENOENT") throw error;
      if (ending === "") return false;
    }
  return true;
}

export function setAside(folder: string, name: string): void {
  mkdirSync(asideFolder(), { recursive: true, mode: 0o700 });
  let free = name;
  // Only the numbered packages of release 0.1.0, and copies, can have a name twice.
  for (let copy = 2; existsSync(join(asideFolder(), free)); copy++)
    free = name.replace(/(\.zip|\.kept)?$/, `~${copy}$&`);
  if (moveDescribed(join(folder, name), join(asideFolder(), free)))
    log.warn(
      { file: join(asideFolder(), free) },
      "A file that the database does not know was set aside. Run pds-console recover to bring it back.",
    );
}

/** Returns a file to a folder that lacks it, now that the database knows it again. */
export function bringBack(folder: string, name: string): void {
  if (!existsSync(join(folder, name)) && moveDescribed(join(asideFolder(), name), join(folder, name)))
    log.info({ file: join(folder, name) }, "A file that was set aside is known again, and was brought back.");
}

export function listAside(): AsideFile[] {
  return namesIn(asideFolder()).flatMap((name) => {
    const kind = PACKAGE_NAME.test(name) ? "package" : ORIGINAL_NAME.test(name.replace(/~\d+/, "")) && "original";
    const stats = kind && statSync(join(asideFolder(), name), { throwIfNoEntry: false });
    return kind && stats ? [{ name, kind, bytes: stats.size }] : [];
  });
}
