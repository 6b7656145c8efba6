import { scanAssembly } from "@/lib/inventory/languages/assembler/scan-assembler";
import type { Scan } from "@/lib/inventory/references/scan";

/** A mapset stands in for the copybook that it generates. */
export function scanBms(text: string, scan: Scan): void {
  scan.roles = ["mapset", "copybook"];
  scanAssembly(text, scan);
}
