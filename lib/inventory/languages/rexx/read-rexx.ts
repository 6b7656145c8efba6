import { BlockComments } from "@/lib/inventory/languages/block-comments";
import { HEAD_LINES } from "@/lib/inventory/languages/comment-lines";
import type { Reader } from "@/lib/inventory/languages/reader";
import {
  ALIEN,
  HINT,
  OPENING,
  PLAIN,
  POSSIBLE,
  SKIPPED,
  sign,
  TELLING,
  UNKNOWN,
  weightOf,
} from "@/lib/inventory/languages/reader";

const NAME = "[A-Z_#$@!?][\\w#$@!?.]*";

const SIGNS = [
  // PL/I shares the comments and much else, but not these.
  sign(
    ALIEN,
    "(?:DCL|DECLARE) +[^=]",
    "% *INCLUDE",
    `${NAME} *: *PROC(?:EDURE)? *(?:\\(|OPTIONS)`,
    "\\*",
    "//",
    ".*[{}]$",
  ),
  sign(
    PLAIN,
    "PARSE +(?:UPPER +)?(?:ARG\\b|PULL\\b|VAR +\\S+ +\\S|VALUE .*\\bWITH\\b)",
    "ADDRESS +(?:TSO|ISPEXEC|ISREDIT|MVS|SYSCALL|SDSF|DSNREXX|LINKMVS|CONSOLE|COMMAND)(?: *$| *''| *[;,])",
    "SIGNAL +(?:ON|OFF) +(?:SYNTAX|NOVALUE|HALT|ERROR|FAILURE)\\b",
    `(?:${NAME} *: *)?PROCEDURE +EXPOSE\\b`,
  ),
  sign(TELLING, "SAY *''(?!.*;$)", "DO +FOREVER *$", "NUMERIC +DIGITS +\\d", "PARSE +(?:SOURCE|VERSION) "),
  sign(
    HINT,
    `(?:SAY|ARG|PULL|QUEUE|PUSH|TRACE)(?: +(?:${NAME}|'')){0,2}$`,
    `CALL +${NAME}(?:$| +[^(;]*$)`,
    "EXIT(?: +\\w+| *\\(\\w+\\))?$",
    "IF .*\\bTHEN(?: +DO)?$",
    `DO +(?:${NAME} *=.* TO |WHILE |UNTIL )[^;]*$`,
  ),
  sign(
    POSSIBLE,
    `${NAME} *=(?!=)`,
    `${NAME} *:(?: *PROCEDURE)?;?$`,
    "''",
    "(?:END|ELSE|DO|SELECT|OTHERWISE|RETURN|NOP);?$",
  ),
];

const KEYWORD = /^(?:SAY|ADDRESS|IF|WHEN|ELSE|RETURN)\b/i;

/** TSO runs a member as REXX if its first line is a comment with that word. */
const HEADER = /^\W*REXX\b/i;

export function readRexx(): Reader<"rexx"> {
  const comments = new BlockComments(true);
  let lines = 0;
  let announced = false;
  let vouched = false;
  let begun = false;
  return {
    read(line: string): number {
      const opens = lines++ === 0 && line.trimStart().startsWith("/*");
      const code = comments.code(line);
      if (!announced && !begun && (opens || code === "") && lines <= HEAD_LINES && /\bREXX\b/i.test(line)) {
        announced = true;
        if (HEADER.test(line)) return OPENING;
        return opens ? TELLING : HINT;
      }
      if (code === "") return SKIPPED;
      begun = true;
      const weight = weightOf(code, SIGNS);
      vouched ||= weight >= TELLING;
      // Many languages have IF and assignments, so these count only in a text that has shown more.
      if (!announced && !vouched) return weight === HINT ? POSSIBLE : weight;
      if (weight === UNKNOWN) return KEYWORD.test(code) ? POSSIBLE : UNKNOWN;
      return weight === POSSIBLE && !code.endsWith(";") ? HINT : weight;
    },
    content: () => "rexx",
  };
}
