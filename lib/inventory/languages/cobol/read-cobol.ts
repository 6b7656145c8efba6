import type { Reader } from "@/lib/inventory/languages/reader";
import {
  ALIEN,
  HINT,
  OPENING,
  OWN_COMMENT,
  PLAIN,
  POSSIBLE,
  SKIPPED,
  TELLING,
  UNKNOWN,
  weightOf,
} from "@/lib/inventory/languages/reader";
import { COMMENT_ENTRY, ENTRIES, PROGRAM_START, STATEMENTS } from "./cobol-signs";

/** Columns 1-6 hold a number or a change tag. Column 7 marks a comment, a continuation or a debugging line. */
const INDICATOR = 6;

const NUMBERED_COMMENT = /^[\d ]{6}(?:\*|\/(?!\*))/;
/** What starts a comment in another language is no change tag. */
const OTHER_COMMENT = /^(?:[01]? *\/[*/]|#(?!\w*\d|[A-Z]))/;
/** Nor is a star with a gap after it: that is a comment, whichever column it has ended up in. */
const STARRED = /^[ 01]? *\*(?:[ *]|$)/;
/** A sequence number, as against the level number of a free-form entry. */
const NUMBERED = /^(?! *\d\d? )[\d ]{6}/;
/** What is left of a blank line: a number or a tag, but no word. */
const BARE_TAG = /^(?:\S*\d.*|[^a-z.]*|[a-z]{2,3})$/;

/** Blanks or digits in columns 1-6. */
export function isCard(bytes: Uint8Array, at = 0): boolean {
  for (let column = 0; column < INDICATOR; column++) {
    const byte = bytes[at + column] ?? 0;
    if (byte !== 0x20 && (byte < 0x30 || byte > 0x39)) return false;
  }
  return true;
}

/** A star in column 7. */
export const isCommentCard = (bytes: Uint8Array, at: number): boolean =>
  bytes[at + INDICATOR] === 0x2a && isCard(bytes, at);

function weigh(text: string): number {
  const statement = text.includes("*>") ? text.slice(0, text.indexOf("*>")).trimEnd() : text;
  const first = statement.charAt(0);
  if (first >= "0" && first <= "9") return weightOf(statement, ENTRIES);
  return PROGRAM_START.test(statement) ? OPENING : weightOf(statement, STATEMENTS);
}

export function readCobol(): Reader<"cobol-program" | "cobol-copybook"> {
  let program = false;
  let data = false;
  let inCommentEntry = false;
  let inExec = false;

  /** `indented` if it stands where fixed form has its code. */
  function readCode(text: string, indented: boolean): number {
    if (inExec && !/\bEND-EXEC\b/i.test(text)) {
      // PL/I ends the same statements with a semicolon.
      inExec = !text.endsWith(";");
      return inExec ? POSSIBLE : ALIEN;
    }
    const weight = inExec ? PLAIN : weigh(text);
    if (weight === UNKNOWN) {
      inCommentEntry ||= COMMENT_ENTRY.test(text);
      if (inCommentEntry) return SKIPPED;
    }
    if (/[;{}]$/.test(text) && weight < PLAIN) return ALIEN;
    if (weight >= PLAIN) inCommentEntry = false;
    inExec = weight === POSSIBLE && /^EXEC /i.test(text);
    program ||= weight === OPENING;
    data ||= weight === PLAIN && /^\d/.test(text);
    // "Move files to archive." is a sentence, unless it is laid out or spelt as COBOL is.
    if (weight !== TELLING || /\w-\w/.test(text)) return weight;
    if (/^[A-Z][a-z]/.test(text)) return indented ? HINT : UNKNOWN;
    return indented ? weight : HINT;
  }

  /** Nothing if the line does not read as fixed form. */
  function readTagged(line: string): number | undefined {
    if (line.length <= INDICATOR) return BARE_TAG.test(line) ? SKIPPED : undefined;
    const indicator = line.charAt(INDICATOR);
    const code = line.slice(INDICATOR + 1).trimStart();
    if (indicator === "*" || (indicator === "/" && code === "") || (indicator === " " && code[0] === "*"))
      return SKIPPED;
    if (indicator === "-" && /^['"]/.test(code)) return POSSIBLE;
    if (!" Dd".includes(indicator)) return undefined;
    return NUMBERED.test(line) || line[INDICATOR + 1] === " " || weigh(code) !== UNKNOWN || COMMENT_ENTRY.test(code)
      ? readCode(code, true)
      : undefined;
  }

  return {
    read(line: string): number {
      if (NUMBERED_COMMENT.test(line)) return OWN_COMMENT;
      const free = line.trimStart();
      if (free.startsWith("*>")) return OWN_COMMENT;
      if (OTHER_COMMENT.test(line)) return ALIEN;
      if (STARRED.test(line)) return SKIPPED;
      if (line.length - free.length > INDICATOR) return free[0] === "*" ? SKIPPED : readCode(free, true);
      // Columns 1-6 hold a number, a tag or, in free form, the start of the code.
      if (!NUMBERED.test(line) && weigh(free) !== UNKNOWN) return readCode(free, false);
      return readTagged(line) ?? (free[0] === "*" ? SKIPPED : readCode(free, false));
    },
    content: () => (program ? "cobol-program" : "cobol-copybook"),
    // A program too may start with COPY or REPLACE.
    unsettled: () => !program && !data,
  };
}
