import { hasSourceExtension } from "@/lib/inventory/type-file";
import { fileNameOf } from "@/lib/words";

/** A library for one of these would take other files for dumps. */
const GENERAL = /^(txt|dat|bin|out|lst|\d+)$/i;

/** The extension for a library that is to read files named like this one. Empty where none would tell them from others. */
export function suggestExtension(path: string): string {
  const [, ...parts] = fileNameOf(path).split(".");
  const last = parts.at(-1) ?? "";
  if (!GENERAL.test(last) && !hasSourceExtension(path)) return last;
  return parts.length > 1 ? parts.slice(-2).join(".") : "";
}
