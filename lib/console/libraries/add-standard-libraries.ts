import { requireRole } from "@/lib/console/actors/actor";
import { DEFAULT_DUMP_SETTINGS } from "@/lib/extraction/settings/default-settings";
import type { Content } from "@/lib/inventory/contents";
import { changingLibraries } from "./changing-libraries";
import { toLibraryRow } from "./library-rows";

/** What later releases of CAST Console predefine. */
const STANDARD: Record<string, Content> = {
  COBX: "cobol-program",
  CPYX: "cobol-copybook",
  JCLX: "jcl-job",
  PSBX: "ims-psb",
  DBDX: "ims-dbd",
  BMSX: "cics-bms",
};

/** Adds those that the table lacks, and returns their extensions. */
export function addStandardLibraries(): Promise<string[]> {
  requireRole("administrator");
  const rows = Object.entries(STANDARD).map(([libraryExtension, libraryContent]) =>
    toLibraryRow({ ...DEFAULT_DUMP_SETTINGS, libraryExtension, libraryContent }),
  );
  return changingLibraries(async (transaction) => {
    const taken = (await transaction.library.findMany()).map(({ extensionKey }) => extensionKey);
    const data = rows.filter(({ extensionKey }) => !taken.includes(extensionKey));
    await transaction.library.createMany({ data });
    return data.map(({ libraryExtension }) => libraryExtension);
  });
}
