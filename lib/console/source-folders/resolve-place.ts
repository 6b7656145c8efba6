import { realpathSync } from "node:fs";
import { join } from "node:path";
import type { Place } from "@/lib/console/schemas";
import { PdsError } from "@/lib/errors";
import { unreadable } from "@/lib/sources/entry";
import { dataFolder } from "@/lib/store/data-folder";
import { isWithin, listSourceFolders } from "./list-source-folders";

/** The real path of a place. Every read from a source folder starts here, so that none leads out of one. */
export async function resolvePlace({ location, path }: Place): Promise<string> {
  const { folders } = await listSourceFolders();
  if (!folders.some((folder) => folder.path === location))
    throw new PdsError(
      "FORBIDDEN",
      `${location} is not a source folder. Add it under Administration Center > Source folders.`,
    );
  const wanted = join(location, path);
  const outside = new PdsError(
    "FORBIDDEN",
    `${path} leads outside the source folder ${location}. Pick a folder inside it.`,
  );
  if (!isWithin(location, wanted)) throw outside;
  try {
    const real = realpathSync(wanted);
    if (!isWithin(realpathSync(location), real) || isWithin(realpathSync(dataFolder()), real)) throw outside;
    return real;
  } catch (error) {
    throw unreadable(wanted, error);
  }
}
