/** Lines that show a text to be something else than the languages that are known here. */

const anyOf = (flags: string, ...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join("|")})`, flags);

const OTHER_CODE = anyOf(
  "",
  // Scripts, C, and the comments of shells and settings.
  "#(?:!| |$|#|include|define|if|pragma)",
  // Markup, JSON, templates and Markdown.
  "<[?!/]?[A-Za-z-][^>]*(?:>|$)|\\{(?:$|[%{#\"])|\\[$|\\[[\\w .-]+\\]$|''?[\\w-]+''?: |\"[\\w-]+\" *: |```|={4,}$",
  // Java, C, JavaScript, Python and their kin.
  "(?:package|import|using) +[\\w.*]+;|import +[\\w{*\"']|from +[\\w.]+ +import |def +\\w+\\(",
  "function +[\\w$]+ *\\([\\w$, ]*\\)",
  "(?:public|private|protected|static|typedef|struct|class|const|let|var|void|extern|export) +[\\w*{$]+ *[\\w*(={;:<]",
  ".*[\\w)] ?\\{$|\\}[;,)]*$|[\"']use strict|use +(?:strict|warnings)|my +[$@%]",
  // Shells and batch files.
  "(?:echo|cat|cd|mkdir|chmod) +[-\"'$/<>.]|set -[eux]|if \\[|fi$|esac$|@(?:echo|ECHO) ",
  // Assemblers of other machines.
  "(?:section|segment|SECTION) +\\.|\\.(?:text|data|globl|global|section|file|model|MODEL|386|586|code|CODE)\\b|%(?:define|macro) |; ",
  "(?:mov[bwlq]?|MOV|push|PUSH|xor|XOR) +(?:%|[er]?[a-d]x|[ER]?[A-D]X|[er]?[sb]p)",
);

const OTHER_MAINFRAME = anyOf(
  "i",
  // SQL.
  "CREATE +(?:OR +REPLACE +|UNIQUE +|GLOBAL +TEMPORARY +)?(?:TABLE|TABLESPACE|INDEX|VIEW|DATABASE|STOGROUP|PROCEDURE|FUNCTION|TRIGGER|PACKAGE|SEQUENCE)\\b",
  "(?:ALTER|DROP) +(?:TABLE|TABLESPACE|INDEX|DATABASE|VIEW)\\b|INSERT +INTO |DELETE +FROM |GRANT +\\w|SET +CURRENT +SQLID|SELECT .* FROM |--(?: |$|--)",
  // Control cards: IDCAMS, sort, copy, binder and Db2.
  "DEF(?:INE)? +(?:CLUSTER|CL|GDG|GENERATIONDATAGROUP|AIX|ALTERNATEINDEX|PATH|NONVSAM)\\b|REPRO +(?:-|IN)|LISTCAT\\b|(?:SET|IF) +(?:MAX|LAST)CC\\b",
  "(?:SORT|MERGE|SUM|INREC|OUTREC) +(?:FIELDS|BUILD)=|(?:INCLUDE|OMIT) +COND=|COPY +(?:OUTDD|INDD)=|NAME +\\S+\\(R\\)|DSN +SYSTEM *\\(|(?:BIND|RUN) +(?:PLAN|PACKAGE|PROGRAM) *\\(",
  // CLISTs, and ISPF's panels and skeletons.
  "PROC +\\d+(?: |$)|CONTROL +(?:NO)?(?:MSG|LIST|FLUSH|MAIN|CONLIST)|SET +&\\w+ *=|\\)(?:ATTR|BODY|INIT|PROC|PANEL|AREA|MODEL|CM|SEL|DOT|SET|IM|DEFAULT)\\b",
  // SAS, Easytrieve and Natural.
  "DATA +[\\w.]+ *;|PROC +[A-Z]+ +DATA *=|RUN *;|LIBNAME +\\w|%(?:MACRO|LET) +\\w|JOB +INPUT\\b|DEFINE +DATA\\b",
  // What compilers and JES print.
  "1?PP +5\\d{3}-|1?5\\d{3}-\\w{3} +IBM|.*(?:High Level Assembler|IDCAMS +SYSTEM SERVICES|J E S 2 +J O B|\\$HASP\\d{3} |\\bIEF\\d{3}I )",
);

export function isOtherCode(line: string): boolean {
  const text = line.trimStart();
  return OTHER_CODE.test(text) || OTHER_MAINFRAME.test(text);
}

const WORD = "[A-Za-z\\u00c0-\\u024f']+,? ";
const SOME_WORDS = new RegExp(`(?:^| )(?:${WORD}){3}[A-Za-z]`);
/** So many words in a row are prose in any tongue. */
const MANY_WORDS = new RegExp(`(?:^| )(?:${WORD}){6}[A-Za-z]`);
const ENGLISH =
  /(?:^| )(?:the|this|that|these|you|your|we|they|will|should|must|which|has|have|please|following|here)[ :,.]/i;

/** A message in a program is not its prose. An apostrophe within a word opens no literal. */
const LITERAL = /(?<![a-z])(?:'[^']*'?|"[^"]*"?)/g;

export function isProse(line: string): boolean {
  if (!SOME_WORDS.test(line)) return false;
  const words = line.replace(LITERAL, "");
  return SOME_WORDS.test(words) && (ENGLISH.test(words) || MANY_WORDS.test(words));
}

/** Whether a text's first lines, which no language has claimed, are plainly prose or another technology. */
export function isForeignText(lines: string[]): boolean {
  const foreign = lines.filter((line) => isOtherCode(line) || isProse(line)).length;
  return foreign > 0 && (foreign * 5 >= lines.length || isOtherCode(lines[0] ?? ""));
}
