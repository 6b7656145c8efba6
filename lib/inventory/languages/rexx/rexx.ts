import { isEnclosed } from "@/lib/inventory/languages/comment-lines";
import { language } from "@/lib/inventory/languages/language";
import { readRexx } from "./read-rexx";
import { scanRexx } from "./scan-rexx";

export const rexx = language({
  family: "Other",
  contents: {
    rexx: {
      label: "REXX",
      extensions: ["rexx"],
      otherExtensions: ["rex", "exec", "rxx"],
      places: ["REXX", "EXEC", "SYSEXEC", "REXXLIB"],
    },
  },
  readers: [readRexx],
  skips: [isEnclosed],
  scan: scanRexx,
});
