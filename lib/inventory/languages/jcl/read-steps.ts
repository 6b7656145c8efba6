import { csdNames } from "@/lib/inventory/languages/cics/scan-csd";
import type { Piece } from "@/lib/inventory/languages/statements";
import { STAND_INS } from "./absent-procedures";
import { Binder, binds } from "./binder";
import { readAssistant } from "./cics-assistant";
import { compiles, linkFrom, objectMember, readCompileStep } from "./compile-step";
import { copies, isOutput, referToCard } from "./control-cards";
import { readImsRegion } from "./ims-region";
import type { JobScan } from "./job-scan";
import { memberOf } from "./libraries";
import { withoutQuotes } from "./operands";
import type { Step } from "./step";
import { openCard, StepInputs } from "./step-inputs";
import type { Traced } from "./traced";
import { TsoSession } from "./tso-commands";

const TSO = /^IKJEFT(?:01|1A|1B)$/;
const FIRST_WORD = /^[\s(']*([^\s,')]+)/d;

/** Finds what the steps of one job need, in the order in which they run. */
export class StepReader {
  private readonly inputs: StepInputs;
  private readonly earlier = new Map<string, Step>();
  private compiled: string[] = [];
  /** Jobs that stand in this one as data, and go to the internal reader. */
  readonly submitted: Piece[] = [];

  constructor(private readonly job: JobScan) {
    this.inputs = new StepInputs(job);
  }

  read(step: Step): void {
    const { job, inputs } = this;
    const { runs, dds } = step;
    const level = Math.min(step.level, step.program?.level ?? step.level);
    if (runs.startsWith("*.")) this.referBack(step.program as Traced);
    else job.refer("program", step.program);

    const binding = binds(step);
    const compiling = !binding && compiles(step, inputs);
    if (binding) new Binder(job, inputs, step, this.compiled.splice(0)).read(level);
    else if (compiling) this.compile(step, level);
    else if (runs === "DFSRRC00" || runs === STAND_INS.imsBatch)
      readImsRegion(job, inputs, step, this.parm(step, level));
    else if (runs === "IRXJCL") job.refer("program", this.parm(step, level)?.pick(FIRST_WORD));
    else if (runs === STAND_INS.assistant) readAssistant(job, inputs, step, level);
    else if (runs === "DFHCSDUP") this.defineResources(step, level);
    else if (TSO.test(runs) || dds.has("SYSTSIN")) this.runCommands(step, TSO.test(runs) ? level : step.level);

    const source = compiling ? "SYSIN" : binding ? "SYSLIN" : "";
    const deferred = source && dds.get(source)?.find((dd) => dd.source === "other DD")?.name?.text;
    for (const [ddName, concatenation] of dds) {
      if (ddName === source || ddName === deferred || (binding && ddName === "SYSIN")) continue;
      if (!concatenation.some((dd) => inputs.mayBeMember(dd))) continue;
      for (const dd of inputs.of(step, ddName)) referToCard(job, inputs, step, ddName, dd);
    }
    this.noteOutputs(step);
    this.earlier.set(step.name, step);
  }

  private compile(step: Step, level: number): void {
    const { job, inputs, compiled } = this;
    for (const source of readCompileStep(job, inputs, step, level)) compiled.push(source);
    const object = objectMember(step, inputs);
    if (object) linkFrom(job.scan, object, compiled.pop());
  }

  private parm(step: Step, level: number): Traced | undefined {
    const [dd] = step.parmDd ? this.inputs.of(step, step.parmDd) : [];
    return dd ? this.inputs.statements(dd, level) : step.parm && withoutQuotes(step.parm).given(level);
  }

  /** `PGM=*.step.dd` runs the member that an earlier step's DD statement names. */
  private referBack(program: Traced): void {
    const [ddName = "", stepName = ""] = program.text.split(".").reverse();
    const step = this.earlier.get(stepName);
    // What the binder has just made needs only what it was made of.
    if (ddName === "SYSLMOD" && (!step || binds(step)) && this.earlier.size > 0) return;
    const dd = step?.dds.get(ddName)?.[0];
    this.job.refer("program", (dd && memberOf(dd)?.member.given(program.level)) ?? program);
  }

  private runCommands(step: Step, level: number): void {
    const { job, inputs } = this;
    const session = new TsoSession(job, step.dds.has("SYSEXEC") || step.dds.has("SYSPROC"));
    const parm = TSO.test(step.runs) ? this.parm(step, level) : undefined;
    const command = parm && withoutQuotes(parm.pick(/^\((.*)\)$/ds) ?? parm);
    // The quotes around a data set's name are doubled there.
    if (command) session.read(command.reworded(command.text.replace(/''([^']*)''/g, " '$1' ")));
    for (const dd of inputs.of(step, "SYSTSIN")) {
      const statements = inputs.statements(dd, level);
      if (statements) session.read(statements);
      // A member that is absent is missed as such. No delivery holds any other data set.
      else if (dd.source === "data set" && (inputs.isMade(dd) || !memberOf(dd)))
        job.refer("program", dd.name?.given(level), { variable: true, via: "SYSTSIN" });
    }
  }

  private defineResources(step: Step, level: number): void {
    const { job, inputs } = this;
    for (const dd of inputs.of(step, "SYSIN")) {
      const card = memberOf(dd)?.member.text;
      // A member that is known to hold CSD statements is scanned on its own.
      if (card && openCard(job.scan, card)?.file.content === "cics-csd") continue;
      const statements = inputs.statements(dd, level);
      if (!statements) continue;
      for (const { kind, name, start, how } of csdNames(statements.text, job.scan)) {
        const named = statements.slice(start, start + name.length).reworded(name);
        if (how) job.refer(kind, named, how);
        else if (named.level <= 0) job.scan.define(kind, name);
      }
    }
  }

  private noteOutputs(step: Step): void {
    const { inputs } = this;
    const copied = copies(step) ? inputs.of(step, "SYSUT1") : undefined;
    for (const [ddName, [dd]] of step.dds) {
      if (!dd || dd.source === "nothing" || !isOutput(ddName, dd) || (ddName === "SYSLIN" && binds(step))) continue;
      const originals = ddName === "SYSUT2" ? copied : undefined;
      for (const output of dd.source === "other DD" ? (step.dds.get(dd.name?.text ?? "") ?? []) : [dd])
        inputs.write(output, originals);
      if (dd.source !== "internal reader") continue;
      for (const { data } of originals ?? []) if (data && !data.frame.foreign) this.submitted.push(data.written);
    }
  }
}
