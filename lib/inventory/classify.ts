import type { Content, LibraryContent } from "./contents";
import { LANGUAGES } from "./languages/languages";

export interface Classification {
  content: Content;
  /** No other kind of member holds such a line. */
  plain: boolean;
}

const SIGNS = LANGUAGES.flatMap(({ signs }) => signs).sort((a, b) => a.rank - b.rank);
const decoder = new TextDecoder();

/** What a member is, from the first `length` bytes of its text. */
export function classify(bytes: Uint8Array, length = 64 * 1024): Classification | undefined {
  const text = decoder.decode(bytes.subarray(0, length));
  for (const { byStart } of LANGUAGES) {
    const found = byStart?.(text);
    if (found) return found;
  }
  return SIGNS.find(({ pattern }) => pattern.test(text));
}

/** BMS, DBD and the like are written in assembler macros. */
const MACRO_CONTENTS: Content[] = ["cics-bms", "ims-dbd", "ims-psb", "ims-mfs", "ims-transaction"];

/** Whether a member that is plainly of one content has no place in a library of another. */
export function contradicts(found: Classification | undefined, library: LibraryContent): found is Classification {
  if (!found?.plain || found.content === library || library === "mixed" || library === "other") return false;
  const pair = [found.content, library];
  return !(pair.includes("assembler") && pair.some((content) => MACRO_CONTENTS.includes(content)));
}
