import { isStarred } from "@/lib/inventory/languages/comment-lines";
import { language } from "@/lib/inventory/languages/language";
import { readBms } from "./read-bms";
import { readCsd } from "./read-csd";
import { scanBms } from "./scan-bms";
import { scanCsd } from "./scan-csd";

export const cics = language({
  family: "CICS",
  contents: {
    "cics-bms": {
      label: "CICS BMS",
      extensions: ["bms"],
      otherExtensions: ["mapset"],
      places: ["BMS", "BMSSRC", "MAPS", "MAPSRC"],
    },
    "cics-csd": { label: "CICS CSD", extensions: ["csd", "cics"], otherExtensions: ["rdo"], places: ["CSD", "RDO"] },
  },
  readers: [readBms, readCsd],
  skips: [isStarred],
  scan: (text, scan, content) => (content === "cics-bms" ? scanBms : scanCsd)(text, scan),
});
