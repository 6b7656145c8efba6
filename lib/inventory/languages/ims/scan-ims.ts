import { macroStatements } from "@/lib/inventory/languages/macro-statements";
import type { Statement } from "@/lib/inventory/languages/statements";
import { operandOf } from "@/lib/inventory/languages/statements";
import type { Kind } from "@/lib/inventory/references/reference";
import type { Scan } from "@/lib/inventory/references/scan";

export function readIms(statement: Statement, scan: Scan): void {
  const { operation } = statement;
  const refer = (kind: Kind, keyword: string): void => {
    const operand = operandOf(statement, keyword);
    if (operand) scan.refer(kind, operand.value, operand.line, { variable: operand.value.includes("&") });
  };
  if (operation === "PCB") {
    refer("dbd", "DBDNAME");
    // In a terminal's PCB, NAME is a transaction.
    if (/^(DB|GSAM)$/.test(operandOf(statement, "TYPE")?.value ?? "")) refer("dbd", "NAME");
  } else if (operation === "APPLCTN") refer("psb", "PSB");
  else if (operation === "PSBGEN") scan.define("psb", operandOf(statement, "PSBNAME")?.value);
  else if (operation === "DBD")
    for (const name of operandOf(statement, "NAME")?.value.split(/[(),]/) ?? []) scan.define("dbd", name);
}

export function scanIms(text: string, scan: Scan, content: string): void {
  scan.roles = content === "ims-dbd" ? ["dbd"] : content === "ims-psb" ? ["psb"] : [];
  for (const statement of macroStatements(text)) readIms(statement, scan);
}
