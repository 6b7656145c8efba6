import { BlockComments } from "@/lib/inventory/languages/block-comments";
import type { Reader } from "@/lib/inventory/languages/reader";
import {
  ALIEN,
  HINT,
  LIBRARIAN_INCLUDE,
  OPENING,
  PLAIN,
  POSSIBLE,
  SKIPPED,
  sign,
  TELLING,
  UNKNOWN,
  weightOf,
} from "@/lib/inventory/languages/reader";

/** National letters stand for `#`, `$` and `@` in many code pages. */
const LETTER = "A-Z_#$@\\u00c0-\\uffff";
const NAME = `[${LETTER}][${LETTER}\\d]*`;
const REFERENCE = `${NAME}(?: *\\([^=;]*\\))?(?:(?:\\.|->)${NAME}(?:\\([^=;.]*\\))?){0,8}`;
/** SQL declares CHAR and DECIMAL too, but none of these. */
const OWN_ATTRIBUTE =
  "(?:FIXED|BIN|PTR|POINTER|BUILTIN|ENTRY|BASED|STATIC|PIC(?:TURE)? *''|BIT *\\(|INIT(?:IAL)? *\\(|LIKE|DEF(?:INED)?|UNAL(?:IGNED)?|ALIGNED|FILE|EXT(?:ERNAL)?|VAR)(?![\\w-])";
const ATTRIBUTE = `(?:${OWN_ATTRIBUTE}|CHAR(?:ACTER)? *\\(|DEC(?:IMAL)?\\b|BINARY +FIXED|FLOAT\\b|BIT *\\(|PIC(?:TURE)? *''|INIT *\\()`;
const ITEM = `(?:${NAME}|\\*|\\([^()]*\\))(?: *\\([^()]*\\) *| +)`;
const PROCEDURE = "(?:PROC|PROCEDURE|PACKAGE) *(?:[(;]|(?:OPTIONS|RETURNS|RECURSIVE|REORDER|EXPORTS)\\b)";

const LABEL = new RegExp(`^%? *(?:\\([\\w, ]+\\) *: *)?(?:${NAME} *:(?![:=/]) *)*`, "i");
const LABELLED = [
  sign(OPENING, "(?:PROC|PROCEDURE|PACKAGE)\\b.*\\b(?:OPTIONS|RETURNS|EXPORTS) *\\("),
  sign(PLAIN, PROCEDURE),
  sign(HINT, "PROC$"),
];

const SIGNS = [
  sign(
    PLAIN,
    `DCL +(?:\\d+ +)?${ITEM}${ATTRIBUTE}`,
    `(?:DCL|DECLARE) +\\d+ +${NAME} *(?:[,(]|$|${ATTRIBUTE})`,
    `DECLARE +${ITEM}(?:CHAR *\\(\\d+\\) +|DEC(?:IMAL)? +)?${OWN_ATTRIBUTE}`,
    `% *X?INCLUDE +${NAME}(?: *\\( *${NAME} *\\))? *[;,]`,
    "(?:PUT|GET) +(?:SKIP|PAGE|EDIT|LIST|DATA|FILE|STRING) *(?:[(;]|(?:EDIT|LIST|DATA|SKIP|FILE)\\b)",
    "(?:READ|WRITE|REWRITE|OPEN|CLOSE) +FILE *\\(",
    "ON +(?:(?:ENDFILE|ENDPAGE|UNDEFINEDFILE|KEY|CONDITION) *\\(|(?:ERROR|CONVERSION) +(?:BEGIN|SNAP|SYSTEM)\\b)",
  ),
  sign(
    TELLING,
    `,? *\\d\\d? +${ITEM}${ATTRIBUTE}`,
    `${NAME} +(?:FIXED +(?:BIN|DEC)|(?:BIN|DEC) +FIXED|BUILTIN *[,;])`,
    `DCL(?: +${NAME} *[,;(]| *\\(| +\\d|$)`,
    "% *(?:DCL|DECLARE|PAGE|SKIP|NOPRINT|PRINT|ACTIVATE|DEACTIVATE|REPLACE)\\b.*;",
    "DEFINE +(?:ALIAS|ORDINAL|STRUCTURE) +[^(]*(?:[,;]|$)",
    "EXEC +(?:CICS|DLI) .*;",
    ".*= *''B *[;)]",
  ),
  sign(
    2,
    `CALL +${NAME} *(?:\\(.*\\) *)?;`,
    "(?:.*\\b(?:THEN|ELSE|OTHERWISE|OTHER) +)?DO *;",
    `DO +(?:WHILE *\\(|UNTIL *\\(|${NAME} *=.* TO ).*;`,
    "SELECT *(?:\\(.*\\) *)?;",
    "EXEC +SQL .*;",
  ),
  sign(
    HINT,
    `END(?: +(?!IF\\b|LOOP\\b|CASE\\b|WHILE\\b)${NAME})? *;`,
    `\\d\\d? +${NAME}(?: *\\([^()]*\\))? *,$`,
    `GO *TO +${NAME} *;`,
  ),
  sign(
    POSSIBLE,
    `${REFERENCE}(?: *, *${NAME})* *=(?!=)`,
    "IF\\b.*(?:[=<>(]|\\bTHEN\\b)",
    `(?:IF|CALL) +${REFERENCE}(?:$| *\\()`,
    "(?:THEN|ELSE|WHEN *\\(|OTHERWISE|RETURN *[(;]|BEGIN *;)",
    "EXEC +(?:CICS|SQL|DLI)\\b",
    "DECLARE(?:$| *\\(| +\\S+ +CHAR)",
    "% *(?:IF|THEN|ELSE|DO|END)\\b",
    LIBRARIAN_INCLUDE,
  ),
];

/** Column 1 is outside the margins. It may hold a printer's control character, which is no level number. */
const PRINTER_CONTROL = /^(?!1 +\w+ *,)[-+01](?:$| {2}| ?\/\*| ?[A-Z%]\S*(?:$|[: ;]))/;
const PROCESS = /^ ?[*%]PROCESS\b/i;

export function readPli(): Reader<"pli"> {
  const comments = new BlockComments(false);
  let labelled = false;
  let inExec = false;
  return {
    read(line: string): number {
      if (!comments.inside && PROCESS.test(line)) return line.includes(";") ? TELLING : POSSIBLE;
      const code = comments.code(PRINTER_CONTROL.test(line) ? line.slice(1) : line);
      if (code === "") return SKIPPED;
      if (code[0] === "*" || code.startsWith("//") || /[{}]$|\bEND-[A-Z]/.test(code)) return ALIEN;
      if (inExec) {
        inExec = !code.includes(";");
        return inExec ? POSSIBLE : TELLING;
      }
      const label = code.includes(":") ? (LABEL.exec(code)?.[0] ?? "") : "";
      const statement = label.includes(":") ? code.slice(label.length) : code;
      const heads = labelled || statement !== code;
      labelled = statement === "";
      if (labelled) return POSSIBLE;
      const heading = heads ? weightOf(statement, LABELLED) : UNKNOWN;
      if (heading !== UNKNOWN) return heading;
      const weight = weightOf(statement, SIGNS);
      if (weight !== POSSIBLE) return weight;
      inExec = /^EXEC /i.test(statement) && !statement.includes(";");
      // Many languages end an assignment so, but few of them are written in capitals.
      return statement.endsWith(";") && !/[a-z]|^DECLARE/.test(statement) ? HINT : POSSIBLE;
    },
    content: () => "pli",
  };
}
