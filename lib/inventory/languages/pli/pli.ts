import { isEnclosed } from "@/lib/inventory/languages/comment-lines";
import { language } from "@/lib/inventory/languages/language";
import { readPli } from "./read-pli";
import { scanPli } from "./scan-pli";

export const pli = language({
  family: "Other",
  contents: {
    pli: {
      label: "PL/I",
      extensions: ["pli"],
      otherExtensions: ["pl1", "plc", "plinc", "pliinc"],
      places: ["PLI", "PL1", "PLISRC", "PLINC", "PLIINC", "PLICOPY", "INCLLIB"],
    },
  },
  readers: [readPli],
  skips: [isEnclosed],
  scan: scanPli,
});
