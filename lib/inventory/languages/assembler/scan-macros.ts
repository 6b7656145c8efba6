/** Assembler, and what is written in its macros: BMS mapsets, DBDs, PSBs and IMS transactions. */
import type { Content } from "@/lib/inventory/contents";
import {
  LAST_COLUMN,
  operandField,
  operandOf,
  type Piece,
  type Statement,
  splitOperands,
} from "@/lib/inventory/languages/statements";
import type { Kind, Scan } from "@/lib/inventory/references/reference";

/** A mark in column 72 continues a statement in column 16. */
const CONTINUATION = 15;
const WANTED = /^(?!\.?\*)(\S*)\s+(PCB|PSBGEN|DBD|APPLCTN|DFHMSD|CSECT|RSECT|START|ENTRY)(?:\s+(.*))?$/i;

const ROLES: Partial<Record<Content, Kind[]>> = {
  assembler: ["program"],
  "cics-bms": ["mapset", "copybook"],
  "ims-dbd": ["dbd"],
  "ims-psb": ["psb"],
};

function* statements(text: string): Generator<Statement> {
  const lines = text.split("\n");
  const card = (index: number): string => lines[index]?.slice(0, LAST_COLUMN).trimEnd().toUpperCase() ?? "";
  const marked = (index: number): boolean => /\S/.test(lines[index]?.charAt(LAST_COLUMN) ?? "");
  for (let index = 0; index < lines.length; index++) {
    const [, label = "", operation, rest = ""] = WANTED.exec(card(index)) ?? [];
    let field = operandField(rest, false);
    const pieces: Piece[] = [{ text: field.text, line: index + 1 }];
    // A box of stars reaches column 72 too, so a continuation must be blank up to its column.
    while (
      marked(index) &&
      card(index + 1)
        .slice(0, CONTINUATION - 1)
        .trim() === "" &&
      index + 1 < lines.length
    ) {
      const goesOn =
        field.quoted ||
        field.text.endsWith(",") ||
        (card(index).length === LAST_COLUMN && card(index).endsWith(field.text));
      index++;
      if (!goesOn) continue;
      field = operandField(card(index).trimStart(), field.quoted);
      pieces.push({ text: field.text, line: index + 1 });
    }
    if (operation) yield { label, operation, operands: splitOperands(pieces) };
  }
}

export function scanMacros(text: string, scan: Scan, content: Content): void {
  scan.roles = ROLES[content] ?? [];
  for (const statement of statements(text)) {
    const { label, operation, operands } = statement;
    const refer = (kind: Kind, keyword: string): void => {
      const operand = operandOf(statement, keyword);
      if (operand) scan.refer(kind, operand.value, operand.line, operand.value.includes("&"));
    };
    if (operation === "PCB") {
      refer("dbd", "DBDNAME");
      // In a terminal's PCB, NAME is a transaction.
      if (/^(DB|GSAM)$/.test(operandOf(statement, "TYPE")?.value ?? "")) refer("dbd", "NAME");
    } else if (operation === "APPLCTN") refer("psb", "PSB");
    else if (operation === "PSBGEN") scan.define("psb", operandOf(statement, "PSBNAME")?.value);
    else if (operation === "DBD")
      for (const name of operandOf(statement, "NAME")?.value.split(/[(),]/) ?? []) scan.define("dbd", name);
    else if (operation === "DFHMSD") for (const kind of ["mapset", "copybook"] as const) scan.define(kind, label);
    else
      for (const name of operation === "ENTRY" ? operands.map(({ value }) => value) : [label])
        scan.define("program", name);
  }
}
