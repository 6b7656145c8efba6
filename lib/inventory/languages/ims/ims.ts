import { isStarred } from "@/lib/inventory/languages/comment-lines";
import { language } from "@/lib/inventory/languages/language";
import { readIms } from "./read-ims";
import { scanIms } from "./scan-ims";

export const ims = language({
  family: "IMS",
  contents: {
    "ims-dbd": { label: "IMS DBD", extensions: ["dbd"], places: ["DBD", "DBDSRC", "DBDLIB"] },
    "ims-psb": { label: "IMS PSB", extensions: ["psb"], places: ["PSB", "PSBSRC", "PSBLIB"] },
    "ims-transaction": { label: "IMS Transaction", extensions: ["tra"] },
    "ims-mfs": { label: "IMS MFS", extensions: ["mfs"], places: ["MFS", "MFSSRC"] },
  },
  readers: [readIms],
  skips: [isStarred],
  scan: scanIms,
});
