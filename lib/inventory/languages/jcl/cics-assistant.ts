import type { JobScan } from "./job-scan";
import type { Step } from "./step";
import type { StepInputs } from "./step-inputs";

const NAMING = /^ *(PGMNAME|REQMEM|RESPMEM|PDSMEM)=(\S+)/gim;

/** The assistants that make a web service of a program are told its name, and those of its copybooks. */
export function readAssistant(job: JobScan, inputs: StepInputs, step: Step, level: number): void {
  for (const dd of inputs.of(step, "SYSUT1")) {
    const parameters = inputs.statements(dd, level);
    for (const { 0: whole, 1: keyword = "", 2: name = "", index } of parameters?.text.matchAll(NAMING) ?? []) {
      const end = index + whole.length;
      job.refer(
        keyword.toUpperCase() === "PGMNAME" ? "program" : "copybook",
        parameters?.slice(end - name.length, end),
      );
    }
  }
}
