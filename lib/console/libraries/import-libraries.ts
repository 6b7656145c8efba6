import { requireRole } from "@/lib/console/actors/actor";
import { folded } from "@/lib/extraction/pipeline/names/file-names";
import type { Library } from "@/lib/extraction/settings/settings";
import { changingLibraries } from "./changing-libraries";
import { currentLibraries, toLibraryRow } from "./library-rows";

export interface LibraryChange {
  extension: string;
  before: Library | undefined;
  /** Absent for a library that the import does not have. */
  after: Library | undefined;
}

const keyOf = ({ libraryExtension }: Library): string => folded(libraryExtension);

/** Each library of the table or of an import, as it is and as it would be. */
export async function previewImport({ pdsLibraries }: { pdsLibraries: Library[] }): Promise<LibraryChange[]> {
  requireRole("administrator");
  const current = new Map((await currentLibraries()).map((library) => [keyOf(library), library]));
  const imported = new Map(pdsLibraries.map((library) => [keyOf(library), library]));
  return [...new Map([...imported, ...current])].map(([key, { libraryExtension }]) => ({
    extension: libraryExtension,
    before: current.get(key),
    after: imported.get(key),
  }));
}

/** Adds and replaces libraries, all or none. */
export function importLibraries({
  pdsLibraries,
  removeOthers,
}: {
  pdsLibraries: Library[];
  removeOthers: boolean;
}): Promise<void> {
  requireRole("administrator");
  return changingLibraries(async (transaction) => {
    if (removeOthers)
      await transaction.library.deleteMany({ where: { extensionKey: { notIn: pdsLibraries.map(keyOf) } } });
    for (const row of pdsLibraries.map(toLibraryRow))
      await transaction.library.upsert({
        where: { extensionKey: row.extensionKey },
        create: row,
        update: { ...row, revision: { increment: 1 } },
      });
  });
}
