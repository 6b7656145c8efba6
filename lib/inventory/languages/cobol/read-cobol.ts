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

const NUMBERED_COMMENT = /^[\d ]{6}[*/]/;
/** What starts a comment or a statement elsewhere is no change tag. */
const NO_TAG = /^(?: *\/[*/]|\*[ *]|#)/;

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
    const english = weight === TELLING && !/\w-\w/.test(text) && (!indented || /^[A-Z][a-z]/.test(text));
    return english ? HINT : weight;
  }

  return {
    read(line: string): number {
      if (NUMBERED_COMMENT.test(line)) return line.startsWith("/*", INDICATOR) ? SKIPPED : OWN_COMMENT;
      const free = line.trimStart();
      if (line.length - free.length > INDICATOR) return free[0] === "*" ? SKIPPED : readCode(free, true);
      if (free.startsWith("*>")) return OWN_COMMENT;
      if (NO_TAG.test(line)) return line[0] === "*" ? SKIPPED : ALIEN;

      const indicator = line.charAt(INDICATOR);
      if (indicator === "*" || /^\d{1,6}$/.test(free)) return SKIPPED;
      const fixed = line.slice(INDICATOR + 1).trimStart();
      const numbered = /^[\d ]{6}[-Dd ]/.test(line) && !/^ *\d\d? /.test(line);
      if (numbered && indicator === "-") return POSSIBLE;
      if (numbered && indicator === " ") return fixed[0] === "*" ? SKIPPED : readCode(fixed, true);
      // Columns 1-6 hold either a tag or, in free form, the start of the code.
      if (weigh(free) === UNKNOWN && /[-Dd/ ]/.test(indicator)) {
        if (fixed === "") return SKIPPED;
        if (
          weigh(fixed) !== UNKNOWN &&
          (numbered || !/[a-z]/.test(line.slice(0, INDICATOR)) || /\d/.test(line.slice(0, INDICATOR)))
        )
          return readCode(fixed, true);
      }
      return free[0] === "*" ? SKIPPED : readCode(free, false);
    },
    content: () => (program ? "cobol-program" : "cobol-copybook"),
    // A program too may start with COPY or REPLACE.
    unsettled: () => !program && !data,
  };
}
