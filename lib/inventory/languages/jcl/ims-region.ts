import { hasPlaceholder } from "@/lib/inventory/languages/placeholders";
import { STAND_INS } from "./absent-procedures";
import type { JobScan } from "./job-scan";
import type { Step } from "./step";
import type { StepInputs } from "./step-inputs";
import type { Traced } from "./traced";

/** Connects a batch region to Db2, and runs the program that is the ninth value in DDITV02. */
const DB2_ATTACHMENT = "DSNMTV01";
const ATTACHED_PROGRAM = 8;

function referToProgram(job: JobScan, inputs: StepInputs, step: Step, program?: Traced, psb?: Traced): void {
  job.refer("program", program);
  let application = program;
  if (program?.text === DB2_ATTACHMENT) {
    const [dd] = inputs.of(step, "DDITV02");
    const values = dd && inputs.statements(dd, program.level)?.values(ATTACHED_PROGRAM + 1);
    application = values?.[ATTACHED_PROGRAM]?.pick(/^(\S*)/d);
    job.refer("program", application);
    if (dd?.name && !values && !dd.name.text.endsWith(")")) job.refer("program", dd.name, { variable: true });
  }
  // Without a PSB, the one with the program's name is taken.
  job.refer("psb", psb?.text ? psb : application?.given(psb?.level ?? application.level));
}

/** The parameter of IMS's region controller names the kind of region, the real program, and its PSB or database. */
export function readImsRegion(job: JobScan, inputs: StepInputs, step: Step, parm: Traced | undefined): void {
  if (step.runs === STAND_INS.imsBatch) {
    referToProgram(job, inputs, step, step.parm?.bare(), step.psb?.bare());
    return;
  }
  const [region, ...names] = parm?.values(3) ?? [];
  if (!region) return;
  const [program, third] = names.map((name) => name.given(region.level));
  if (/^(?:DLI|BMP|DBB|IFP)$/.test(region.text)) referToProgram(job, inputs, step, program, third);
  else if (region.text === "JBP") job.refer("psb", third);
  else if (region.text === "ULU" || region.text === "UDR") {
    job.refer("program", program);
    if (third?.text) job.refer("dbd", third);
  } else if (hasPlaceholder(region.text)) {
    job.refer("program", program ?? region);
    job.refer("psb", third, { variable: true });
  }
}
