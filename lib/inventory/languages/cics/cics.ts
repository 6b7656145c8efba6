import { language, sign } from "@/lib/inventory/languages/language";
import { OPERATION } from "@/lib/inventory/languages/macro-statements";
import { scanBms } from "./scan-bms";
import { scanCsd } from "./scan-csd";

export const cics = language({
  family: "CICS",
  contents: {
    "cics-bms": { label: "CICS BMS", extensions: ["bms"] },
    "cics-csd": { label: "CICS CSD", extensions: ["csd", "cics"] },
  },
  signs: [
    sign(3, "cics-bms", true, `${OPERATION}DFHM(?:SD|DI|DF) `),
    sign(
      8,
      "cics-csd",
      true,
      "^ *DEF(?:INE)? +(?:PROGRAM|TRANSACTION|MAPSET|FILE|TDQUEUE|LIBRARY|DB2ENTRY|DB2TRAN) *\\(",
    ),
  ],
  scan: (text, scan, content) => (content === "cics-bms" ? scanBms : scanCsd)(text, scan),
});
