import { requireRole } from "@/lib/console/actors/actor";
import { folded } from "@/lib/extraction/pipeline/names/file-names";
import type { Library } from "@/lib/extraction/settings/settings";
import { currentLibraries } from "./library-rows";
import { STANDARD_LIBRARIES } from "./standard-libraries";

export interface StandardLibrary {
  /** As it would stand in the table: one that exists keeps its settings. */
  library: Library;
  exists: boolean;
}

export async function previewStandardLibraries(): Promise<StandardLibrary[]> {
  requireRole("administrator");
  const current = new Map((await currentLibraries()).map((library) => [folded(library.libraryExtension), library]));
  return STANDARD_LIBRARIES.map((standard) => {
    const existing = current.get(folded(standard.libraryExtension));
    return { library: existing ?? standard, exists: existing !== undefined };
  });
}
