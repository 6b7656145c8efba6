import { accompanies, CONTENTS, type Content, type LibraryContent } from "./contents";
import { OWN_COMMENT, POSSIBLE, SKIPPED, TELLING } from "./languages/reader";
import { Lines } from "./typing/lines";
import { usualStart } from "./typing/openings";
import { type Evidence, GLANCE, weigh } from "./typing/weigh";

export interface Classification {
  content: Content;
  /** It reads as this language and as no other. */
  plain: boolean;
  /** It may as well be another content of its language: steps with no JOB or PROC statement, for one. */
  unsettled: boolean;
}

/** What the evidence comes to. A text of nothing but comments is told by their form. */
export function conclude({ best, plain, candidates }: Evidence): Classification | undefined {
  const reader = (best ?? candidates.find((each) => each.onlyComments))?.reader;
  return reader && { content: reader.content(), plain, unsettled: reader.unsettled?.() ?? false };
}

/** What a member is, from at most the first `length` bytes of its text. */
export function classify(bytes: Uint8Array, length = 64 * 1024): Classification | undefined {
  return conclude(weigh(bytes.subarray(0, length), GLANCE));
}

/** BMS, DBD and the like are written in assembler macros. */
const MACRO_CONTENTS: Content[] = ["cics-bms", "ims-dbd", "ims-psb", "ims-mfs", "ims-transaction"];

/** No text is out of place in these. */
const takesAll = (library: Content): boolean => library === "other" || library === "other-language";

/** Whether a member that is plainly of one content has no place in a library of another. */
export function contradicts(found: Classification | undefined, library: LibraryContent): found is Classification {
  if (!found?.plain || found.content === library || library === "mixed" || takesAll(library)) return false;
  if (found.unsettled && CONTENTS[found.content].language === CONTENTS[library].language) return false;
  // DDL is given to a step as its cards, and the cards of Db2's utilities are kept with DDL.
  if (accompanies(found.content) && accompanies(library)) return false;
  const pair = [found.content, library];
  return !(pair.includes("assembler") && pair.some((content) => MACRO_CONTENTS.includes(content)));
}

/** Whether a text starts as a content does, by that content's reader alone. */
export function startsAs(content: Content, text: Uint8Array): boolean {
  const { language } = CONTENTS[content];
  return language.readers.some((start) => {
    const reader = start();
    const lines = new Lines(text, 0, language);
    for (let line = lines.next(); line !== undefined; line = lines.next()) {
      const verdict = reader.read(line);
      // What is unsettled between two contents of one language contradicts neither.
      if (verdict >= TELLING && (reader.content() === content || !reader.unsettled?.()))
        return reader.content() === content;
      if (verdict >= TELLING && reader.staysUnsettled?.()) return true;
      if (verdict < POSSIBLE && verdict !== SKIPPED && verdict !== OWN_COMMENT) return false;
    }
    return true;
  });
}

/** Enough for a member to show that it is of another type, and little enough to look at in every member. */
const GLANCE_BYTES = 2048;

/** What a member plainly is, if that has no place in its library. Nearly all belong, which is quick to see. */
export function misfit(text: Uint8Array, library: Content): Content | undefined {
  if (takesAll(library) || usualStart(text) === library) return undefined;
  const start = text.subarray(0, GLANCE_BYTES);
  const found = startsAs(library, start) ? undefined : classify(start);
  return contradicts(found, library) ? found.content : undefined;
}
