import { realpathSync, statSync } from "node:fs";
import { dirname } from "node:path";

/** What a folder is, whatever it is called. Some network drives number none, and are told by the name on disk. */
function identityOf(path: string): string {
  const { dev, ino } = statSync(path, { bigint: true });
  return ino === 0n ? path : `${dev} ${ino}`;
}

/** Whether a path is a folder or lies in it: through links and second mounts, and where case does not count. */
export function liesIn(folder: string, path: string): boolean {
  try {
    const wanted = identityOf(realpathSync.native(folder));
    for (let at = realpathSync.native(path); ; at = dirname(at)) {
      if (identityOf(at) === wanted) return true;
      if (at === dirname(at)) return false;
    }
  } catch {
    // What is not there holds nothing.
    return false;
  }
}
