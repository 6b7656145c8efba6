import { language, sign } from "@/lib/inventory/languages/language";
import { scanPli } from "./scan-pli";

export const pli = language({
  family: "Other",
  contents: {
    pli: { label: "PL/I", extensions: ["pli"] },
  },
  signs: [
    sign(
      9,
      "pli",
      true,
      "^.? *[\\w#$@]+ *:\\s*(?:PROC|PROCEDURE|PACKAGE)\\b[^;]{0,200}\\b(?:OPTIONS|RETURNS|EXPORTS) *\\(",
    ),
    sign(
      11,
      "pli",
      false,
      "^.? *(?:DCL|DECLARE) +(?:\\d+ +)?[\\w#$@]+[^;]{0,300}\\b(?:CHAR|FIXED|BIT|POINTER|PTR|BUILTIN|ENTRY)\\b[^;]{0,5000};",
    ),
  ],
  scan: scanPli,
});
