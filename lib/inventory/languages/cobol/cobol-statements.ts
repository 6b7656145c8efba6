import type { CobolLines } from "./cobol-lines";
import type { Word } from "./cobol-words";
import { type CobolWords, is } from "./cobol-words";

const VERBS = new Set(
  `ACCEPT ADD ALLOCATE ALTER CALL CANCEL CLOSE COMPUTE CONTINUE COPY DELETE DISPLAY DIVIDE ELSE ENTRY EVALUATE EXEC EXIT FREE GO GOBACK
  IF INITIALIZE INSPECT INVOKE JSON MERGE MOVE MULTIPLY OPEN PERFORM READ RELEASE RETURN REWRITE SEARCH SET SORT START STOP STRING
  SUBTRACT UNSTRING WHEN WRITE XML`
    .split(/\s+/)
    .flatMap((verb) => [verb, `END-${verb}`]),
);

/** No statement is longer, so one that is never closed cannot hide the rest of a program. */
const LONGEST_STATEMENT = 5000;
const MOST_LINES_BACK = 40;

const startsStatement = (word: Word): boolean => !word.literal && (word.text === "." || VERBS.has(word.text));

/** The next statement. A period is one of its own, and so are a paragraph's name and each branch's first words. */
export function nextStatement(words: CobolWords): Word[] | undefined {
  const first = words.next();
  if (!first || is(first, ".")) return first && [first];
  const statement = [first];
  const block = is(first, "EXEC");
  for (let word = words.peek(); word && statement.length < LONGEST_STATEMENT; word = words.peek()) {
    const ends = block
      ? is(word, "END-EXEC") || is(word, "EXEC")
      : startsStatement(word) && !(is(word, "ENTRY") && is(first, "SET"));
    if (ends) break;
    statement.push(word);
    words.next();
  }
  return statement;
}

/** The start of the nearest line, at or before a line, that begins a statement. */
export function statementStart(lines: CobolLines, line: number, floor: number): number {
  let start = line;
  for (let count = 0; count < MOST_LINES_BACK; count++) {
    const [, first = ""] = /^\s*([A-Z-]+)(?![\w(-])/i.exec(lines.code(start)) ?? [];
    const before = VERBS.has(first.toUpperCase()) && !/^ENTRY$/i.test(first) ? -1 : lines.codeBefore(start, floor);
    if (before < 0 || /\.\s*$/.test(lines.code(before))) break;
    start = before;
  }
  return start;
}

/** The name that a statement gives to the paragraph or section that it begins. */
export function labelOf([first, second, third]: Word[]): string | undefined {
  return first && !first.literal && !startsStatement(first) && !third && (!second || is(second, "SECTION"))
    ? first.text
    : undefined;
}
