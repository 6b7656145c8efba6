/** What the steps of a procedure that is not delivered do, as far as IBM's manuals or the steps' names tell. */
import type { Operand } from "./operands";
import { operand } from "./operands";
import type { Step } from "./step";
import { newStep, putDd } from "./step";

/** Stand-ins for `Step.runs`, where the real program does not say enough. */
export const STAND_INS = {
  compiler: "a compiler",
  mapset: "mapset generation",
  dbd: "DBD generation",
  psb: "PSB generation",
  imsBatch: "IMS batch",
  assistant: "a CICS web services assistant",
} as const;

const IMS_BATCH = /^(?:DLIBATCH|DBBBATCH|IMSBATCH|IMSFP|IMSCOBGO|IMSPLIGO)$/;
/** What the first step of IBM's procedures does. */
const FIRST_STEPS: [procedure: RegExp, runs: string][] = [
  [/^(?:DFHMAP[ST]|DFHASMVS|ELAXFBMS)$/, STAND_INS.mapset],
  [/^DFHLS2(?:WS|JS|SC)$/, STAND_INS.assistant],
  [/^DBDGEN$/, STAND_INS.dbd],
  [/^PSBGEN$/, STAND_INS.psb],
  [/^(?:CEEWLG?|CEEXLR?|IGYWPL|LKEDG?|DFHLNKVS|ELAXFLNK)$/, "IEWL"],
  [/^(?:EDC|CBC|DFH[YZ].T[DEFG]L|DSNHC(?:PP2?)?$|ELAXFCP)/, "CCNDRVR"],
  [
    /^(?:IGYW|IBMZC|IEL1C|PLIXC|(?:HL)?ASM[AFH]?C|COB2?UC|DFH[EYZ].T.L$|DFHAUPLE|DSNH|ELAXF(?:COC|COP|COT|PL|ASM)|IMS(?:COB|PLI))/,
    STAND_INS.compiler,
  ],
];
const BINDING = /^(?:LKED|LINK|LNKEDT|LINKEDIT|L)\d?$/;
const COMPILING = /^(?:COB|COBOL|COB2|COMPILE|PLI|PL1L|ASM|ASSEM|TRN|PC)\d?$/;

/** The step that an override names. The first step's name may be left out. */
export function absentStep(procedure: string, name: string, level: number): Step {
  const step = newStep(name, level);
  const first = FIRST_STEPS.find(([pattern]) => pattern.test(procedure))?.[1];
  if (BINDING.test(name)) step.runs = "IEWL";
  else if (name !== "GO" && name !== "G") step.runs = first ?? (COMPILING.test(name) ? STAND_INS.compiler : "");
  return step;
}

/** The steps that the symbols of a call tell of. */
export function absentSteps(procedure: string, operands: Operand[], level: number): Step[] {
  const steps: Step[] = [];
  const member = operand(operands, "MBR");
  if (IMS_BATCH.test(procedure) && member)
    steps.push({ ...newStep("G", level), runs: STAND_INS.imsBatch, parm: member, psb: operand(operands, "PSB") });
  const module = operand(operands, "GOPGM") ?? (/^IMS(?:COBOL|PLI)$/.test(procedure) ? member : undefined);
  if (module) {
    const step = absentStep(procedure, procedure.startsWith("IMS") ? "L" : "LKED", level);
    putDd(step, "SYSLMOD", 0, { source: "member", name: module, status: "SHR", data: undefined });
    steps.push(step);
  }
  return steps;
}
