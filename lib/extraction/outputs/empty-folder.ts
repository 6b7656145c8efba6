import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { PdsError } from "@/lib/errors";
import { writing } from "./output";

export interface ClaimedFolder {
  /** Leaves the place as it was found. */
  restore(): void;
}

/** Takes a folder that is absent or empty, so that whatever is in it afterwards is the caller's. */
export function claimEmptyFolder(folder: string, mode?: number): ClaimedFolder {
  if (existsSync(folder) && writing(folder, () => !statSync(folder).isDirectory() || readdirSync(folder).length > 0))
    throw new PdsError("USAGE", `${folder} is not an empty folder. Name one that is empty or does not exist yet.`);
  const made = writing(folder, () => mkdirSync(folder, { recursive: true, mode }));
  return {
    restore: () => {
      const written = made ? [made] : readdirSync(folder).map((name) => join(folder, name));
      for (const path of written) rmSync(path, { recursive: true, force: true });
    },
  };
}
