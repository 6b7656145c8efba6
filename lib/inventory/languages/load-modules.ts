import type { Kind } from "@/lib/inventory/references/reference";
import type { Scan } from "@/lib/inventory/references/scan";

const PROGRAMS = ["cobol-program", "pli", "assembler", "rexx"];
const GENERATED: Record<string, Kind> = { "cics-bms": "mapset", "ims-dbd": "dbd", "ims-psb": "psb" };
const ASSEMBLED = Object.keys(GENERATED);

export function hasProgram(scan: Scan, name: string): boolean {
  return scan.find(name, PROGRAMS) !== undefined;
}

/** Mapsets, DBDs and PSBs are assembled, linked and loaded as programs are. Only the delivered source tells them apart. */
export function moduleKind(scan: Scan, name: string): Kind | undefined {
  return hasProgram(scan, name) ? "program" : GENERATED[scan.find(name, ASSEMBLED)?.content ?? ""];
}
