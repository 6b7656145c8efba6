import { requireRole } from "@/lib/console/actors/actor";
import { changingLibraries } from "./changing-libraries";
import { toLibraryRow } from "./library-rows";
import { STANDARD_LIBRARIES } from "./standard-libraries";

/** Adds those that the table lacks, and returns their extensions. */
export function addStandardLibraries(): Promise<string[]> {
  requireRole("administrator");
  const rows = STANDARD_LIBRARIES.map(toLibraryRow);
  return changingLibraries(async (transaction) => {
    const taken = (await transaction.library.findMany()).map(({ extensionKey }) => extensionKey);
    const data = rows.filter(({ extensionKey }) => !taken.includes(extensionKey));
    await transaction.library.createMany({ data });
    return data.map(({ libraryExtension }) => libraryExtension);
  });
}
