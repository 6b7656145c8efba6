import { macroStatements } from "@/lib/inventory/languages/macro-statements";
import type { Statement } from "@/lib/inventory/languages/statements";
import type {} from "@/lib/inventory/references/reference";
import type { Scan } from "@/lib/inventory/references/scan";

/** Says whether the statement was one of BMS. */
export function readBms({ label, operation }: Statement, scan: Scan): boolean {
  if (operation === "DFHMSD") for (const kind of ["mapset", "copybook"] as const) scan.define(kind, label);
  return operation === "DFHMSD";
}

/** A mapset stands in for the copybook that it generates. */
export function scanBms(text: string, scan: Scan): void {
  scan.roles = ["mapset", "copybook"];
  for (const statement of macroStatements(text)) readBms(statement, scan);
}
