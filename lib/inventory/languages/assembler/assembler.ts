import { isStarred } from "@/lib/inventory/languages/comment-lines";
import { language } from "@/lib/inventory/languages/language";
import { readAssembler } from "./read-assembler";
import { scanAssembler } from "./scan-assembler";

export const assembler = language({
  family: "Other",
  contents: {
    assembler: {
      label: "Assembler",
      extensions: ["asm", "mac"],
      otherExtensions: ["mlc", "hlasm", "assemble", "bal", "alc", "macro", "asmpgm", "asmmac"],
      places: ["ASM", "ASMSRC", "ASMLIB", "ASMCOPY", "MAC", "MACLIB", "MACRO", "MACROS", "ASSEMBLER", "HLASM"],
    },
  },
  readers: [readAssembler],
  skips: [isStarred],
  scan: scanAssembler,
});
