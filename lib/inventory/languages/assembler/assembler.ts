import { language, sign } from "@/lib/inventory/languages/language";
import { OPERATION } from "@/lib/inventory/languages/macro-statements";
import { scanAssembler } from "./scan-assembler";

export const assembler = language({
  family: "Other",
  contents: {
    assembler: { label: "Assembler", extensions: ["asm", "mac"] },
  },
  signs: [
    sign(10, "assembler", true, `${OPERATION}(?:[CDR]SECT(?: |$)|MACRO *(?:\\d{8})?$|USING +[\\w*@#$]+,R?\\d)`),
    sign(12, "assembler", false, `${OPERATION}(?:D[CS] +\\d*[ABCDFHPVX]L?[\\d'( \\n]|EQU +[*\\dXC])`),
  ],
  scan: scanAssembler,
});
