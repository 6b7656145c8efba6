import type { Reader } from "@/lib/inventory/languages/reader";
import {
  ALIEN,
  HINT,
  LIBRARIAN_INCLUDE,
  OPENING,
  OWN_COMMENT,
  PLAIN,
  POSSIBLE,
  SKIPPED,
  sign,
  TELLING,
  UNKNOWN,
  weightOf,
} from "@/lib/inventory/languages/reader";

type JclContent = "jcl-job" | "jcl-procedure" | "jcl-include";

/** The name may be anything, since a sample's is a placeholder such as `<JOBNAME>`. */
const STATEMENT = /^\/\/(\S*) +([A-Z]+)(?: +(.*))?$/i;

/** Comments of C and Java start with two slashes too, so an operation counts only with operands of its own kind. */
const OPERATIONS = new Map<string, [weight: number, operands: RegExp]>([
  ["JOB", [OPENING, /^(?:$|[(',&<@%{]|[^\s,=]+[,=]\S|[^\sa-z]+(?: |$))/]],
  ["PROC", [OPENING, /^(?:[\w#$@]+=|[^a-z]*$)/]],
  ["EXEC", [PLAIN, /^(?:(?:PGM|PROC)=|[\w#$@&]{1,9}(?:,|$)|[A-Z#$@&][A-Z\d#$@]* )/]],
  ["DD", [PLAIN, /^(?:\*|DUMMY\b|DATA\b|[A-Z]+=|&)/i]],
  ["JCLLIB", [PLAIN, /^ORDER=/i]],
  ["INCLUDE", [PLAIN, /^MEMBER=/i]],
  ["SET", [TELLING, /^[A-Z#$@][A-Z\d#$@]*=/]],
  ["OUTPUT", [TELLING, /^[A-Z]+=/]],
  ["EXPORT", [TELLING, /^SYMLIST=/i]],
  ["IF", [HINT, /^[^a-z]*$/]],
  ["PEND", [TELLING, /^[^a-z]*$/]],
]);

/** What JES and schedulers read among the statements. */
const CONTROL = [
  sign(HINT, "/\\*(?:JOBPARM|ROUTE|PRIORITY|XEQ|XMIT|SETUP|MESSAGE|NOTIFY|OUTPUT|NETACCT) "),
  sign(POSSIBLE, "%%", "\\* \\$\\$ ", LIBRARIAN_INCLUDE),
];

export const hasSlashes = (bytes: Uint8Array, at = 0): boolean => bytes[at] === 0x2f && bytes[at + 1] === 0x2f;

/** `//*` and then a blank, a star, a dash or `=`. With a name there, it may be a job card that was left as a comment. */
export function isPlainComment(bytes: Uint8Array, at: number): boolean {
  if (bytes[at + 2] !== 0x2a || !hasSlashes(bytes, at)) return false;
  const next = bytes[at + 3] ?? 0;
  return next <= 0x20 || next === 0x2a || next === 0x2d || next === 0x3d;
}

export function readJcl(): Reader<JclContent> {
  /** The JOB or PROC statement that came before any step. */
  let declared: JclContent | undefined;
  let begun = false;
  let steps = false;
  /** It has what only a job may have, or seldom a procedure. */
  let joblike = false;
  let inData = false;

  function note(name: string, operation: string, operands: string): void {
    begun = true;
    inData = operation === "DD" && /^(?:\*|DATA\b)/i.test(operands);
    joblike ||= inData || operation === "JCLLIB" || name === "JOBLIB";
    if (operation === "EXEC") steps = true;
    else if (steps) return;
    else if (operation === "JOB") declared = "jcl-job";
    else if (operation === "PROC") declared ??= "jcl-procedure";
  }

  function weighStatement(name: string, written: string, operands: string): number {
    const operation = OPERATIONS.has(written) ? written : written.toUpperCase();
    const known = OPERATIONS.get(operation);
    // `// job` and `// exec it` are English.
    const wordy = written !== operation && !/^\S*[=,('*@]/.test(operands) && (name === "" || operands.includes(" "));
    if (!known || wordy || !known[1].test(written === operation ? operands : operands.toUpperCase())) return UNKNOWN;
    note(name, operation, operands);
    return known[0];
  }

  return {
    read(line: string): number {
      if (!line.startsWith("//")) {
        if (inData || (begun && line.startsWith("/*"))) return SKIPPED;
        const weight = weightOf(line, CONTROL);
        return weight === UNKNOWN && !begun ? ALIEN : weight;
      }
      if (line[2] === "*") {
        // A job card is often left as a comment, for each site to write its own.
        joblike ||= !begun && /^\/\/\*\S+ +JOB +\S*[,(']/i.test(line);
        return OWN_COMMENT;
      }
      const parts = STATEMENT.exec(line);
      const weight = parts ? weighStatement(parts[1] ?? "", parts[2] ?? "", parts[3] ?? "") : UNKNOWN;
      if (weight !== UNKNOWN) return weight;
      // A placeholder may stand for the whole job card.
      return begun || /^\/\/(?:[<@&%{]|[^a-z]*$)/.test(line) ? POSSIBLE : UNKNOWN;
    },
    content: () => declared ?? (steps ? (joblike ? "jcl-job" : "jcl-procedure") : "jcl-include"),
    unsettled: () => declared === undefined,
    staysUnsettled: () => steps,
  };
}
