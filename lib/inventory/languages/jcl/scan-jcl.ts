import {
  LAST_COLUMN,
  type Operand,
  operandField,
  operandOf,
  type Piece,
  type Statement,
  splitOperands,
} from "@/lib/inventory/languages/statements";
import type { Kind } from "@/lib/inventory/references/reference";
import type { Scan } from "@/lib/inventory/references/scan";

/** A quoted value goes on in column 16. */
const QUOTED_CONTINUATION = 15;
/** The IMS region controller, whose parameter names the real program and its PSB. */
const IMS_REGION = "DFSRRC00";

/** The statements of a member, without its comments and in-stream data. */
function* statements(text: string): Generator<Statement> {
  const lines = text.toUpperCase().split("\n");
  const card = (index: number): string => lines[index]?.slice(0, LAST_COLUMN) ?? "";
  // What follows a null statement is not run, up to the next job.
  let ended = false;
  for (let index = 0; index < lines.length; index++) {
    const [, label = "", operation, rest = ""] = /^\/\/(?!\*)(\S*)\s+(\S+)\s*(.*)/.exec(card(index)) ?? [];
    ended = operation !== "JOB" && (ended || card(index).trimEnd() === "//");
    if (!operation || ended) continue;
    let field = operandField(rest, false);
    const pieces: Piece[] = [{ text: field.text, line: index + 1 }];
    while (field.quoted || field.text.endsWith(",")) {
      let next = index + 1;
      while (card(next).startsWith("//*")) next++;
      if (!/^\/\/\s+\S/.test(card(next))) break;
      index = next;
      field = operandField(
        field.quoted ? card(index).slice(QUOTED_CONTINUATION) : card(index).slice(2).trimStart(),
        field.quoted,
      );
      pieces.push({ text: field.text, line: index + 1 });
    }
    const statement = { label, operation, operands: splitOperands(pieces) };
    yield statement;
    // Plain `DD *` data ends at the next statement, and so needs no skipping.
    const inStream = operation === "DD" ? statement.operands[0]?.value : undefined;
    const delimiter =
      inStream === "*" || inStream === "DATA"
        ? (operandOf(statement, "DLM")?.value ?? (inStream === "DATA" && "/*"))
        : false;
    while (delimiter && index < lines.length && !lines[++index]?.startsWith(delimiter.replaceAll("&&", "&")));
  }
}

function refer(scan: Scan, kind: Kind, operand: Operand | undefined): void {
  // Symbols of JCL and of schedulers, and references back to a DD statement.
  if (operand) scan.refer(kind, operand.value, operand.line, { variable: /[&%*<?]/.test(operand.value) });
}

function readExec(statement: Statement, scan: Scan, inStream: Set<string>): void {
  const program = operandOf(statement, "PGM");
  const procedure =
    operandOf(statement, "PROC") ?? statement.operands.slice(0, 1).find(({ keyword }) => keyword === "");
  if (program) refer(scan, "program", program);
  else if (!inStream.has(procedure?.value ?? "")) refer(scan, "procedure", procedure);
  const parameter = program?.value === IMS_REGION ? operandOf(statement, "PARM") : undefined;
  const [region = "", name = "", psb] = parameter?.value.replace(/[()']/g, "").split(",") ?? [];
  if (!parameter || !/^(DLI|BMP|DBB)$/.test(region)) return;
  refer(scan, "program", { ...parameter, value: name });
  refer(scan, "psb", { ...parameter, value: psb || name });
}

export function scanJcl(text: string, scan: Scan, content: string): void {
  const seen = new Set<string>();
  const inStream = new Set<string>();
  let opened = "";
  for (const statement of statements(text)) {
    const { label, operation } = statement;
    seen.add(operation);
    if (operation === "PROC") opened = label;
    else if (operation === "PEND") inStream.add(opened);
    else if (operation === "EXEC") readExec(statement, scan, inStream);
    else if (operation === "INCLUDE") refer(scan, "include", operandOf(statement, "MEMBER"));
  }
  // One library often holds jobs, procedures and includes alike, so the text says what a member can be.
  const job = seen.has("JOB");
  if (content === "jcl-procedure" || (!job && (seen.has("PROC") || seen.has("EXEC")))) scan.roles.push("procedure");
  if (content === "jcl-include" || (!job && !seen.has("PROC"))) scan.roles.push("include");
}
