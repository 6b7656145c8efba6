import { BlockComments } from "@/lib/inventory/languages/block-comments";
import type { Reader } from "@/lib/inventory/languages/reader";
import {
  ALIEN,
  HINT,
  PLAIN,
  POSSIBLE,
  SKIPPED,
  sign,
  TELLING,
  UNKNOWN,
  weightOf,
} from "@/lib/inventory/languages/reader";

const OBJECT =
  "(?:TABLE|TABLESPACE|INDEX|VIEW|DATABASE|STOGROUP|PROCEDURE|FUNCTION|TRIGGER|SEQUENCE|ALIAS|SYNONYM|ROLE|TYPE|MASK|PERMISSION)";
const MODIFIER =
  "(?:OR +REPLACE|UNIQUE|WHERE +NOT +NULL|TYPE +[12]|GLOBAL +TEMPORARY|AUX|AUXILIARY|LOB|LARGE|DISTINCT)";
/** What follows the name sets a statement apart from "Create table of contents". */
const NAMED =
  "(?:$| +[^\\s(;]+(?: *(?:$|[(;])| +(?:ON|IN|AS|FOR|LIKE|USING|ADD|ALTER|DROP|VOLUMES|STOGROUP|BUFFERPOOL|CCSID|START|AFTER|BEFORE|NO|RESTRICT|LANGUAGE|EXTERNAL)\\b))";
const PRIVILEGE =
  "(?:ALL|SELECT|INSERT|UPDATE|DELETE|EXECUTE|BIND\\w*|USE +OF|DBADM|DBCTRL|CREATE\\w+|ALTER|INDEX|REFERENCES)";

const STATEMENTS = [
  sign(
    PLAIN,
    `(?:CREATE|ALTER|DROP) +(?:${MODIFIER} +){0,3}${OBJECT}${NAMED}`,
    `(?:GRANT|REVOKE) +${PRIVILEGE}(?:$| *,| +(?:ON|PRIVILEGES|TO|FROM|STOGROUP|TABLESPACE|BUFFERPOOL)\\b)`,
  ),
  sign(
    TELLING,
    "SET +CURRENT +(?:SQLID|SCHEMA|PATH|RULES)\\b",
    "(?:COMMENT|LABEL) +ON +(?:TABLE|COLUMN|INDEX) +\\S+(?:$| +IS\\b)",
  ),
];

/** The other statements of a script, and the further lines of a definition. */
const CLAUSE =
  /^(?:COMMIT|INSERT|DELETE|UPDATE|SELECT|VALUES|FROM|WHERE|[(),])|\b(?:(?:VAR)?CHAR|DECIMAL|INTEGER|SMALLINT|TIMESTAMP|NULL|KEY|ASC|DESC)\b|;$/i;

/** What only Db2 for z/OS has. */
const OF_Z =
  /\b(?:STOGROUP|PRIQTY|SEGSIZE|COLLID|CURRENT +SQLID|WLM +ENVIRONMENT|BUFFERPOOL +BP\d|CCSID +(?:EBCDIC|UNICODE|ASCII)|LANGUAGE +(?:COBOL|PLI|ASSEMBLE|REXX)|ON +PLAN|(?:CLOSE|COPY) +(?:YES|NO))\b|(?:^|\) *)IN +(?:DATABASE +\w|[\w#$@]+\.[\w#$@]+ *(?:$|;))/i;

export function readDdl(): Reader<"sql-ddl"> {
  const comments = new BlockComments(false);
  let begun = false;
  let ofZ = false;
  return {
    read(line: string): number {
      const dashes = comments.inside ? -1 : line.indexOf("--");
      const cut = dashes >= 0 && line.lastIndexOf("/*", dashes) < 0;
      const text = comments.code(cut ? line.slice(0, dashes) : line);
      if (text === "") return SKIPPED;
      const weight = weightOf(text, STATEMENTS);
      begun ||= weight > 0;
      if (!begun) return /^(?:COMMIT|CONNECT)\b.*;$/i.test(text) ? POSSIBLE : ALIEN;
      const own = OF_Z.test(text);
      ofZ ||= own;
      return weight > 0 ? weight : own || CLAUSE.test(text) ? HINT : UNKNOWN;
    },
    content: () => "sql-ddl",
    unsettled: () => !ofZ,
  };
}
