import { isStarred } from "@/lib/inventory/languages/comment-lines";
import { language } from "@/lib/inventory/languages/language";
import { isCard, isCommentCard, readCobol } from "./read-cobol";
import { scanCobol } from "./scan-cobol";

export const cobol = language({
  family: "Cobol",
  contents: {
    "cobol-program": {
      label: "Cobol Program",
      extensions: ["cob", "cbl", "pco", "sqb"],
      otherExtensions: ["cobol", "cbx", "cblle"],
      places: ["COBOL", "COB", "CBL", "COBSRC", "COBOLSRC", "COBLIB"],
    },
    "cobol-copybook": {
      label: "Cobol Copybook",
      extensions: ["cpy", "cop", "cpb"],
      otherExtensions: ["copy", "cpybk", "cbk", "copybook", "copylib"],
      places: ["COPYLIB", "COPY", "CPY", "COPYBOOK", "COPYBOOKS", "COPYBK", "CPYLIB", "COBCOPY", "COPYLIBS"],
    },
  },
  opens: isCard,
  isComment: isCommentCard,
  readers: [readCobol],
  skips: [isStarred],
  scan: (text, scan, content, bytes) => scanCobol(text, scan, content === "cobol-program", bytes),
});
