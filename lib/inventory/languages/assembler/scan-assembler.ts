import { readBms } from "@/lib/inventory/languages/cics/scan-bms";
import { readIms } from "@/lib/inventory/languages/ims/scan-ims";
import { macroStatements } from "@/lib/inventory/languages/macro-statements";
import type {} from "@/lib/inventory/references/reference";
import type { Scan } from "@/lib/inventory/references/scan";

export function scanAssembler(text: string, scan: Scan): void {
  scan.roles = ["program"];
  for (const statement of macroStatements(text)) {
    const { label, operation, operands } = statement;
    if (operation === "ENTRY") for (const { value } of operands) scan.define("program", value);
    else if (/^([CR]SECT|START)$/.test(operation)) scan.define("program", label);
    // Mapsets, DBDs and PSBs are often kept among assembler source.
    else if (!readBms(statement, scan)) readIms(statement, scan);
  }
}
