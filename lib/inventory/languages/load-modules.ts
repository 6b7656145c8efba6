import type { Kind } from "@/lib/inventory/references/reference";
import type { Scan } from "@/lib/inventory/references/scan";

const PROGRAMS = ["cobol-program", "pli", "assembler", "rexx"];
const GENERATED: Record<string, Kind> = { "cics-bms": "mapset", "ims-dbd": "dbd", "ims-psb": "psb" };
/** A mapset's name is also that of the PL/I or assembler copybook that it generates, and a PSB's that of its program. */
const LINKED = ["cobol-program", "cics-bms", "pli", "assembler", "rexx", "ims-dbd", "ims-psb"];
const ASSEMBLED = ["cics-bms", "assembler", "ims-dbd", "ims-psb"];

export function hasProgram(scan: Scan, name: string): boolean {
  return scan.find(name, PROGRAMS) !== undefined;
}

function kindOf(scan: Scan, name: string, contents: string[]): Kind | undefined {
  const content = scan.find(name, contents)?.content;
  return content === undefined ? undefined : (GENERATED[content] ?? "program");
}

/** Mapsets, DBDs and PSBs are linked and loaded as programs are. Only the delivered source tells them apart. */
export function moduleKind(scan: Scan, name: string): Kind | undefined {
  return kindOf(scan, name, LINKED);
}

/** As `moduleKind`, for source that the assembler reads. */
export function assembledKind(scan: Scan, name: string): Kind | undefined {
  return kindOf(scan, name, ASSEMBLED);
}
