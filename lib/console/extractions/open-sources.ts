import { realpathSync } from "node:fs";
import { basename, join } from "node:path";
import { resolvePlace } from "@/lib/console/source-folders/resolve-place";
import { db } from "@/lib/db/database";
import { PdsError } from "@/lib/errors";
import type { NamedSource } from "@/lib/sources/entry";
import { openSource } from "@/lib/sources/open-source";
import { dataFolder } from "@/lib/store/data-folder";
import { faultOfOriginal, openOriginal } from "@/lib/store/originals";

/** The files of a version's sources. A source folder is checked anew, since it may have changed. */
export async function openSources(versionId: number): Promise<NamedSource[]> {
  const rows = await db().source.findMany({
    where: { versionId, OR: [{ uploadId: { not: null } }, { location: { not: null } }] },
    orderBy: { id: "asc" },
  });
  const skip = [realpathSync(dataFolder())];
  const sources = rows.map(async ({ name, uploadId, location }) =>
    location === null
      ? openOriginal(uploadId ?? "", name)
      : openSource(await resolvePlace({ location, path: name }), { name: basename(join(location, name)), skip }),
  );
  return Promise.all(sources);
}

/** Throws if an original has changed since it was first read. A dump has no checksum of its own that would tell. */
export async function checkOriginals(versionId: number): Promise<void> {
  for (const original of await db().source.findMany({ where: { versionId, uploadId: { not: null } } })) {
    const fault = await faultOfOriginal(original);
    if (fault)
      throw new PdsError("UNREADABLE_SOURCE", `${fault} Restore the data folder from a backup, or add the file anew.`);
  }
}
