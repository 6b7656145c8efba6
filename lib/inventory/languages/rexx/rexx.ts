import { language } from "@/lib/inventory/languages/language";

export const rexx = language({
  family: "Other",
  contents: {
    rexx: { label: "REXX", extensions: ["rexx"] },
  },
  signs: [],
  byStart: (text) => (/^\s*\/\*.*\bREXX\b/i.test(text) ? { content: "rexx", plain: true } : undefined),
});
