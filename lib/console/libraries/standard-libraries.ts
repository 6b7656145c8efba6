import { DEFAULT_DUMP_SETTINGS } from "@/lib/extraction/settings/default-settings";
import type { Library } from "@/lib/extraction/settings/settings";
import type { Content } from "@/lib/inventory/contents";

const CONTENTS: Record<string, Content> = {
  COBX: "cobol-program",
  CPYX: "cobol-copybook",
  JCLX: "jcl-job",
  PSBX: "ims-psb",
  DBDX: "ims-dbd",
  BMSX: "cics-bms",
};

/** What later releases of CAST Console predefine. */
export const STANDARD_LIBRARIES: Library[] = Object.entries(CONTENTS).map(([libraryExtension, libraryContent]) => ({
  ...DEFAULT_DUMP_SETTINGS,
  libraryExtension,
  libraryContent,
}));
