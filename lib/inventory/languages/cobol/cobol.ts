import { language, sign } from "@/lib/inventory/languages/language";
import { scanCobol } from "./scan-cobol";

/** The start of a COBOL line that is no comment, in fixed or free form. */
const COBOL = "^(?:[^*/\\n].{5} [ \\t]*|[ \\t]*)";

const WORD = "[A-Z0-9:(][\\w:()#$@-]*";

export const cobol = language({
  family: "Cobol",
  contents: {
    "cobol-program": { label: "Cobol Program", extensions: ["cob", "cbl", "pco", "sqb"] },
    "cobol-copybook": { label: "Cobol Copybook", extensions: ["cpy", "cop", "cpb"] },
  },
  signs: [
    sign(1, "cobol-program", true, `${COBOL}(?:ID(?:ENTIFICATION)? +DIVISION *\\.|PROGRAM-ID *\\.)`),
    sign(
      2,
      "cobol-copybook",
      true,
      `${COBOL}\\d\\d? +(?:${WORD}\\s+)?(?:PIC(?:TURE)? +(?:IS +)?[-+$*XS9ZANGV]|REDEFINES |OCCURS +\\d)`,
    ),
    sign(
      13,
      "cobol-copybook",
      false,
      `${COBOL}(?:(?:01|05|10|77|88) +${WORD} *(?:\\.|VALUES? )|MOVE +\\S+\\s+TO\\s+\\w+-|PERFORM +\\w+-|END-(?:IF|EXEC|PERFORM|EVALUATE)\\b|SELECT +\\S+\\s+ASSIGN |FD +${WORD}|COPY +\\S+ *\\.)`,
    ),
    sign(
      14,
      "cobol-copybook",
      false,
      "^[\\d ]{6} {5,}(?:(?:MOVE|ADD|SET) +\\S+ +TO +\\S+\\.? *(?:\\d{8})?$|(?:CALL|DISPLAY) +['\"]|COMPUTE +\\S+ +=|EXEC +(?:SQL|CICS)\\b)",
    ),
    // Nothing but COBOL comments.
    { rank: 15, content: "cobol-copybook", plain: false, pattern: /^(?!(?:.*\n)*?(?![\d ]{6}\*).*\S)\s*\S/ },
  ],
  scan: (text, scan, content, bytes) => scanCobol(text, scan, content === "cobol-program", bytes),
});
