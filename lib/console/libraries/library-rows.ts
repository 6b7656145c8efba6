import { db, type Transaction } from "@/lib/db/database";
import { folded } from "@/lib/extraction/pipeline/names/file-names";
import type { Library } from "@/lib/extraction/settings/settings";

export interface StoredLibrary extends Library {
  id: number;
  revision: number;
}

export function toLibraryRow({ recordLength, ...library }: Library) {
  return {
    ...library,
    extensionKey: folded(library.libraryExtension),
    recordLength: recordLength === "auto" ? null : recordLength,
    memberExtension: library.memberExtension ?? null,
  };
}

export async function storedLibraries(database: Transaction = db()): Promise<StoredLibrary[]> {
  const rows = await database.library.findMany({ orderBy: { extensionKey: "asc" }, omit: { extensionKey: true } });
  return rows.map(
    // Absent rather than undefined, so that a library still equals the one in a stored plan.
    ({ memberExtension, ...row }) =>
      ({
        ...row,
        recordLength: row.recordLength ?? "auto",
        ...(memberExtension && { memberExtension }),
      }) as StoredLibrary,
  );
}

/** The table as a settings file or a plan holds it. */
export async function currentLibraries(database: Transaction = db()): Promise<Library[]> {
  return (await storedLibraries(database)).map(({ id: _id, revision: _revision, ...library }) => library);
}
