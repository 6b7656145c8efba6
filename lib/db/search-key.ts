import { folded } from "@/lib/extraction/pipeline/names/file-names";

const STAND_INS: Record<string, string> = { _: "\x01", "%": "\x02", "\\": "\x03", "\0": "\x04" };

/** Text as it is stored for search. `contains` reads some characters as wildcards or escapes, so both sides spell them otherwise. */
export function searchKey(text: string): string {
  return folded(text).replace(/[_%\\\0]/g, (character) => STAND_INS[character] ?? character);
}
