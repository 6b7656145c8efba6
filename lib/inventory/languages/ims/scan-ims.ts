import { scanAssembly } from "@/lib/inventory/languages/assembler/scan-assembler";
import { MacroStatements } from "@/lib/inventory/languages/macro-statements";
import type { Scan } from "@/lib/inventory/references/scan";

/** MFS has assembler's form and its COPY, but no macros. */
function scanMfs(text: string, scan: Scan): void {
  scan.roles = ["copybook"];
  for (const statement = new MacroStatements(text); statement.next(); )
    if (statement.operation === "COPY") scan.refer("copybook", statement.operands()[0]?.value, statement.line);
}

export function scanIms(text: string, scan: Scan, content: string): void {
  if (content === "ims-mfs") {
    scanMfs(text, scan);
    return;
  }
  const { ended } = scanAssembly(text, scan);
  scan.roles = content === "ims-dbd" ? ["dbd"] : content === "ims-psb" ? ["psb"] : [];
  // Segments and PCBs that several members share are copied.
  if (text !== "" && !ended && scan.defines.length === 0) scan.roles.push("copybook");
}
