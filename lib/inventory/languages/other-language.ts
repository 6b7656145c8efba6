import { language } from "./language";

/** Source in a language that no scanner reads, such as Natural. Unlike other text, it keeps a delivery from being complete. */
export const otherLanguage = language({
  family: "Other",
  contents: { "other-language": { label: "Other language", extensions: ["txt"] } },
  readers: [],
  // It may be called, or be given to its interpreter as a step's input. What it needs itself is not known.
  scan(_text, scan) {
    scan.roles = ["program", "control-card"];
    scan.whole = false;
  },
});
