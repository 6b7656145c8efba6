import type { Sign } from "@/lib/inventory/languages/reader";
import { HINT, LIBRARIAN_INCLUDE, PLAIN, POSSIBLE, sign, TELLING } from "@/lib/inventory/languages/reader";

/** With the tags that REPLACING fills in: `:TAG:-NAME`, `(PFX)-NAME`, `'PFX'-NAME`. */
const NAME = "[^\\s.,;=]+";
const LEVEL = "(?:0?[1-9]|[1-4]\\d|66|77|78|88) +";
const PICTURE = "PIC(?:TURE)? +(?:IS +)?[-+$*XS9ZANGVBP1.]";
const USAGE = "(?:COMP(?:UTATIONAL)?(?:-[1-6X])?|BINARY|PACKED-DECIMAL|(?:PROCEDURE-|FUNCTION-)?POINTER|INDEX)";
const LITERAL = "(?:[XNGZ]?['\"]|[-+.]?\\d|(?:ZERO|SPACE|LOW-VALUE|HIGH-VALUE|ALL|NULL|QUOTE)|$)";
const OPERAND = `(?:[XN]?'[^']*'|[XN]?"[^"]*"|(?:(?:FUNCTION|ALL|CORR(?:ESPONDING)?|LENGTH OF|ADDRESS OF) +)?[^\\s'"(]+(?: +(?:OF|IN) +[^\\s.]+){0,3}(?: *\\([^'"]*\\))?)`;
const END = " *\\.?$";

export const PROGRAM_START =
  /^(?:ID(?:ENTIFICATION)? +DIVISION *(?:\.|$)|(?:PROGRAM|CLASS|FUNCTION)-ID(?: *\.| +\S+$|$))/i;

/** A paragraph whose text is free, up to the next division. */
export const COMMENT_ENTRY = /^(?:AUTHOR|INSTALLATION|DATE-WRITTEN|DATE-COMPILED|SECURITY|REMARKS) *\./i;

/** The signs of a line that starts with a digit. */
export const ENTRIES: Sign[] = [
  sign(
    PLAIN,
    `${LEVEL}(?:${NAME} +)?(?:${PICTURE}|REDEFINES +\\S|OCCURS +\\d|RENAMES +\\S|USAGE +(?:IS +)?\\S|${USAGE}(?: *\\.| +(?:PIC|VALUE|SYNC)))`,
    `88 +${NAME} +VALUES?\\b *(?:IS +|ARE +)?${LITERAL}`,
  ),
  sign(TELLING, `${LEVEL}(?:${NAME} +)?VALUES?\\b *(?:IS +)?${LITERAL}`),
  sign(2, `${LEVEL}(?=\\S*[A-Z])${NAME}(?: +(?:EXTERNAL|GLOBAL))? *\\.(?: +COPY .*)?$`),
  sign(HINT, `\\d+-[\\w-]*[A-Z][\\w-]*(?: +SECTION)? *\\.(?: +EXIT\\.)?$`),
  sign(POSSIBLE, `${LEVEL}(?=\\S*[A-Z])${NAME}$`),
];

export const STATEMENTS: Sign[] = [
  sign(
    PLAIN,
    "(?:ENVIRONMENT|DATA|PROCEDURE) +DIVISION *(?:\\.|USING\\b|$)",
    "(?:WORKING-STORAGE|LOCAL-STORAGE|LINKAGE|FILE|CONFIGURATION|INPUT-OUTPUT) +SECTION *\\.",
    "(?:FILE-CONTROL|SPECIAL-NAMES|SOURCE-COMPUTER|OBJECT-COMPUTER) *\\.",
    `SELECT +(?:OPTIONAL +)?${NAME} +ASSIGN\\b`,
    "(?:EXEC +.*)?END-EXEC\\b",
  ),
  sign(
    TELLING,
    `${PICTURE}\\S*(?:$| +(?:VALUE|COMP|USAGE|OCCURS|BINARY))`,
    `[FS]D +${NAME}(?: *\\.?$| +(?:RECORD|LABEL|BLOCK|DATA|IS|EXTERNAL))`,
    `(?:MOVE|ADD|SET) +${OPERAND}(?: +TO(?: +${OPERAND}(?: +GIVING +\\S+)?)?)${END}`,
    `(?:SUBTRACT|MULTIPLY|DIVIDE) +${OPERAND} +(?:FROM|BY|INTO) +${OPERAND}(?: +GIVING\\b.*)?${END}`,
    `COMPUTE +${OPERAND}(?: +ROUNDED)? *=`,
    `PERFORM +(?:(?:UNTIL|VARYING|WITH TEST) |${NAME}(?: +(?:THRU|THROUGH|UNTIL|VARYING|TIMES)\\b|${END}))`,
    `COPY +['"]?[\\w#$@-]+(?:\\.\\w+)?['"]?(?: +(?:OF|IN) +[\\w#$@-]+)?(?: +SUPPRESS)?(?: *\\.$| +REPLACING\\b)`,
    "REPLACE +(?:==|OFF\\b)",
    `END-(?:IF|PERFORM|EVALUATE|READ|WRITE|CALL|STRING|SEARCH|COMPUTE)${END}`,
    `(?:GOBACK|STOP +RUN|EXIT +PROGRAM|EVALUATE +TRUE)${END}`,
    `(?:INITIALIZE|EVALUATE|GO +TO) +${OPERAND}${END}`,
    "(?:DISPLAY|STRING) +['\"]",
    "CALL +(?:'[^']+'|\"[^\"]+\"|[\\w-]+(?= +USING))(?: +USING\\b| *\\.?$)",
    "OPEN +(?:INPUT|OUTPUT|I-O|EXTEND) +[\\w-]+",
    "(?:ASSIGN +TO|ORGANIZATION +IS|ACCESS +MODE|RECORD +KEY|FILE +STATUS|RECORDING +MODE|LABEL +RECORDS?|(?:BLOCK|RECORD) +CONTAINS) ",
    "INSPECT +\\S+ +(?:TALLYING|REPLACING|CONVERTING)\\b",
  ),
  sign(
    HINT,
    "[A-Z][\\w-]* +SECTION *\\.$",
    "[A-Z]\\w*-[\\w-]+ *\\.(?: +EXIT\\.)?$",
    `(?:EXIT|CONTINUE|NEXT SENTENCE)${END}`,
    "(?:IF|WHEN|MOVE|ADD|READ|WRITE|REWRITE|CLOSE|ACCEPT|DISPLAY|STRING|UNSTRING|SEARCH|START|SELECT|INITIALIZE) +(?:NOT +)?\\(?[\\w:]+-[\\w:]",
  ),
  sign(
    POSSIBLE,
    "EXEC +(?:SQL|CICS|DLI)\\b",
    "(?:CBL|PROCESS) +[A-Z]\\w*(?:$|[,(]| +[A-Z\\d]+(?:$|[,( ]))",
    ">> *[A-Z]+",
    "\\$ *SET ",
    `(?:EJECT|SKIP[123]|ELSE)${END}`,
    "TITLE +['\"]",
    "IF +\\S+ +(?:NOT\\b|[=<>]|IS |EQUAL|GREATER|LESS|NUMERIC)",
    "IF +\\(*[A-Z\\d]+-\\S",
    `COPY +${NAME}$`,
    LIBRARIAN_INCLUDE,
  ),
];
