import { assembledKind, moduleKind } from "@/lib/inventory/languages/load-modules";
import type { Kind } from "@/lib/inventory/references/reference";
import type { Scan } from "@/lib/inventory/references/scan";
import { STAND_INS } from "./absent-procedures";
import type { JobScan } from "./job-scan";
import { settled } from "./job-scan";
import { holdingOf, keptMember, memberOf } from "./libraries";
import type { Step } from "./step";
import type { StepInputs } from "./step-inputs";
import { hasCard } from "./step-inputs";

/** Stands for source in the job itself, where a part of a module is otherwise known by its member's name. */
const IN_STREAM = "in-stream source";

const COMPILER = /^(?:IGYCRCTL|IKFCBL00|IBMZPLI|IEL0AA|IEL1AA|IEMAA|DSNHPC|DSNHPSM|DFHE[CP]P1\$)$/;
const ASSEMBLER = /^(?:ASMA90|IEV90|IFOX00|IEUASM|ASMBLR|DFHEAP1\$)$/;
/** Source in these languages is not listed as members, so it cannot be missed. */
const OTHER_COMPILER = /^(?:CCNDRVR|CBCDRVR|EDCDC120|DFHEDP1\$|FORTVS2?)$/;
const GENERATES = new Map<string, Kind>([
  [STAND_INS.mapset, "mapset"],
  [STAND_INS.dbd, "dbd"],
  [STAND_INS.psb, "psb"],
]);
const DEFINITIONS: [Kind, RegExp][] = [
  ["program", /PROGRAM-ID\s{0,80}\.\s{0,200}['"]?([\w#$@-]+)/gi],
  ["mapset", /^([\w#$@]{1,8}) +DFHMSD /gim],
  ["dbd", / DBD {1,70}NAME=\(?([\w#$@]+)/gi],
  ["psb", /[ ,]PSBNAME=([\w#$@]+)/gi],
];
const MAY_REFER = /\b(?:COPY|CALL|INCLUDE|EXEC|FETCH|ENTRY)\b/i;
const HIGH_LEVEL = /\bPROCEDURE\b|\bOPTIONS\b/i;

/** Says that a module has this source, and so is not missing unless the source is. */
export function linkFrom(scan: Scan, module: string | undefined, source: string | undefined): void {
  if (!module || !source || module === source) return;
  if (source === IN_STREAM) scan.define("program", module);
  else scan.link(module, source);
}

/** The member of a library in which a step keeps its object module. */
export function objectMember(step: Step, inputs: StepInputs): string | undefined {
  const ddName = ["SYSLIN", "SYSGO", ...(/^DFH/.test(step.runs) ? [] : ["SYSPUNCH"])].find((each) =>
    step.dds.has(each),
  );
  return keptMember(inputs.of(step, ddName ?? "")[0]);
}

/** Whether a step's SYSIN is source. A precompiler that is not IBM's is known by the library that it reads. */
export function compiles(step: Step, inputs: StepInputs): boolean {
  const { runs } = step;
  if (COMPILER.test(runs) || ASSEMBLER.test(runs) || OTHER_COMPILER.test(runs)) return true;
  if (runs === STAND_INS.compiler || GENERATES.has(runs)) return true;
  if (!step.dds.get("SYSIN")?.[0]?.name) return false;
  const [first] = inputs.of(step, "SYSIN");
  const library = first && memberOf(first)?.library;
  return library !== undefined && /^(?:programs|mapset|dbd|psb)$/.test(holdingOf(library) ?? "");
}

function readInStream(scan: Scan, source: string): void {
  for (const [kind, pattern] of DEFINITIONS) for (const [, name] of source.matchAll(pattern)) scan.define(kind, name);
  // What the source itself needs is not followed, and in assembler any operation may be a macro.
  if (MAY_REFER.test(source) || !HIGH_LEVEL.test(source)) scan.whole = false;
}

/** What the step makes, as far as the job tells. */
function hintedKind(step: Step, library: string): Kind | undefined {
  const holding = holdingOf(library);
  if (holding === "mapset" || holding === "dbd" || holding === "psb") return holding;
  return /SYSPARM[(=]A?(?:MAP|DSECT)\b/.test(step.parm?.text ?? "") ? "mapset" : undefined;
}

/** Refers to the source that a step compiles or assembles, and returns it. */
export function readCompileStep(job: JobScan, inputs: StepInputs, step: Step, level: number): string[] {
  const { scan } = job;
  const sources: string[] = [];
  // BMS's procedures copy the source first.
  const dds = inputs.of(step, step.runs === STAND_INS.mapset && !step.dds.has("SYSIN") ? "SYSUT1" : "SYSIN");
  const hasMembers = dds.some(memberOf);
  for (const dd of dds) {
    const named = inputs.isMade(dd) ? undefined : memberOf(dd);
    const { data } = dd;
    // Options often stand before the source.
    if (data && !hasMembers && job.affords(data.written.text.length)) {
      if (!data.frame.foreign) readInStream(scan, data.written.text);
      sources.push(IN_STREAM);
    }
    if (!named) continue;
    const member = named.member.given(level);
    const holding = holdingOf(named.library);
    const delivered = (ASSEMBLER.test(step.runs) && assembledKind(scan, member.text)) || moduleKind(scan, member.text);
    if (dds.length > 1 && !delivered && (holding === "cards" || hasCard(scan, member.text))) {
      job.refer("control-card", member);
      continue;
    }
    const hinted = GENERATES.get(step.runs) ?? hintedKind(step, named.library);
    const kind = COMPILER.test(step.runs) ? "program" : (hinted ?? delivered ?? "program");
    job.refer(kind, member, {
      ifDelivered: holding === "IBM's" || OTHER_COMPILER.test(step.runs),
      orMapset: !hinted && !delivered && !COMPILER.test(step.runs),
    });
    sources.push(settled(member) ?? "");
  }
  return sources;
}
