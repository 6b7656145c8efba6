import type { Scan } from "@/lib/inventory/references/scan";
import { ASSEMBLER, Assembly } from "./assembly";
import { expand } from "./expansion";
import { mapsOf } from "./maps";
import { parseSource } from "./parse-source";
import { Referrer } from "./referrer";
import type { Source } from "./source";

/** A variant of a program sets some symbols, and ends by copying all of that program, up to its END. */
function adoptCopiedProgram(text: string, source: Source, scan: Scan): void {
  const last = source.open.namings.at(-1);
  if (source.ended || last?.kind !== "copybook" || last.line !== source.lastLine) return;
  const copied = scan.open(last.name, ASSEMBLER, (each) => !each.parsed(parseSource).ended);
  if (!copied || copied.text === text || !copied.parsed(parseSource).ended) return;
  last.kind = "program";
  source.ended = true;
}

/** Finds the references of any text that the assembler reads. IBM's macros say nothing about a mapset or a DBD. */
export function scanAssembly(text: string, scan: Scan, listsIbm = false): Source {
  const source = parseSource(text);
  adoptCopiedProgram(text, source, scan);
  const isProgram = source.ended || source.open.namings.some(({ as }) => as === "definition");
  const assembly = new Assembly(text, source, scan, isProgram);
  const referrer = new Referrer(assembly, scan, !source.ended && !assembly.circular);
  referrer.referToNames(expand(assembly, scan, source.ended));
  referrer.referToMacros(listsIbm);
  if (scan.defines.some(({ kind }) => kind === "mapset")) scan.defineMaps(mapsOf(assembly));
  scan.references.sort((a, b) => a.line - b.line);
  scan.whole &&= source.whole;
  return source;
}

export function scanAssembler(text: string, scan: Scan): void {
  const { ended, isMacro, open } = scanAssembly(text, scan, true);
  // Mapsets, DBDs and PSBs are often kept among assembler source. A PSB has the name of its program, and is not that.
  const generated = (["mapset", "dbd", "psb"] as const).filter((kind) =>
    open.namings.some((naming) => naming.kind === kind && naming.as === "definition"),
  );
  const starts = open.namings.some(({ as }) => as === "definition") || (!isMacro && scan.defines.length > 0);
  if (text === "") scan.roles = ["program", "macro", "copybook"];
  else if (generated.length > 0) scan.roles = generated.includes("mapset") ? ["mapset", "copybook"] : generated;
  else {
    if (ended || starts) scan.runs = "program";
    scan.roles = scan.runs ? ["program"] : [];
    if (!ended) scan.roles.push("copybook");
    if (isMacro && !(ended && starts)) scan.roles.push("macro");
  }
}
