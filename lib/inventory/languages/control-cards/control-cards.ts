import { isEnclosed, isStarred } from "@/lib/inventory/languages/comment-lines";
import { language } from "@/lib/inventory/languages/language";
import { readControlCards } from "./read-control-cards";

export const controlCards = language({
  family: "Other",
  contents: {
    "control-card": {
      label: "Control card",
      extensions: ["ctl"],
      otherExtensions: ["ctlcard", "idcams", "lked"],
      places: ["CNTL", "CTL", "CTLCARD", "CTLCARDS", "CTLLIB", "CARDLIB", "PARMLIB", "SYSIN"],
      accompanies: true,
    },
  },
  readers: [readControlCards],
  skips: [isEnclosed, isStarred],
  // What a card means depends on the program that reads it, so it is scanned with the step that does.
  scan(_text, scan) {
    scan.roles = ["control-card"];
  },
});
