import type { DumpLayout } from "@/lib/dump/layout";
import type { LibraryContent } from "@/lib/inventory/contents";

/** What IEBPTPCH writes when it punches a library of 80-column cards. */
export const DEFAULT_DUMP_SETTINGS: DumpLayout & { libraryContent: LibraryContent } = {
  libraryContent: "cobol-copybook",
  banner: "VMEMBER NAME",
  leftMargin: 1,
  lineMaxLength: 80,
  encoding: "auto",
  recordLength: "auto",
  keepTrailingBlanks: false,
};

/** The one library of a new installation. */
export const PREDEFINED_LIBRARY = { libraryExtension: "COPYX", ...DEFAULT_DUMP_SETTINGS };
