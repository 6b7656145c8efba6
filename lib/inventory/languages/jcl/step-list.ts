import { absentStep } from "./absent-procedures";
import type { Dd, Step } from "./step";
import { given, newStep, putDd } from "./step";
import type { Frame } from "./symbols";
import { sharedLevel } from "./symbols";
import { OPEN } from "./traced";

/** An EXEC statement that calls a procedure. */
export interface Call {
  procedure: string;
  level: number;
  delivered: boolean;
  steps: Step[];
}

/** A job has no more, so the overrides of a call name no more. */
const MOST_STEPS = 255;

/** The steps of a job or a procedure, and where its next DD statement belongs. */
export class StepList {
  private readonly parts: (Step | Call)[] = [];
  private call: Call | undefined;
  private step: Step | undefined;
  private ddName = "";
  private position = 0;
  /** Where the last EXEC statement stands. */
  private frame: Frame | undefined;

  /** With the steps of the procedures that it calls. */
  get steps(): Step[] {
    const steps: Step[] = [];
    for (const part of this.parts) for (const step of "steps" in part ? part.steps : [part]) steps.push(step);
    return steps;
  }

  add(part: Step | Call, frame?: Frame): void {
    this.frame = frame;
    this.parts.push(part);
    this.call = "steps" in part ? part : undefined;
    this.step = "steps" in part ? undefined : part;
    this.ddName = "";
  }

  addDd(label: string, written: Dd, frame: Frame): void {
    const dd = this.frame && this.frame !== frame ? given(written, sharedLevel(this.frame)) : written;
    const dot = label.indexOf(".");
    this.position = label === "" ? this.position + 1 : 0;
    if (this.call && (dot > 0 || !this.step)) this.step = stepOf(this.call, label.slice(0, Math.max(0, dot)));
    // An include group may hold DD statements for a step that only its user knows.
    else if (!this.step) this.add(newStep("", OPEN));
    if (label !== "") this.ddName = label.slice(dot + 1);
    const step = this.step as Step;
    // Of two DD statements with one name a step reads the first.
    if (!this.call && label !== "" && step.dds.has(this.ddName)) this.ddName += ` ${step.dds.size}`;
    putDd(step, this.ddName, this.position, dd);
  }
}

/** The step of a called procedure that an override names, or without a name its first. */
export function stepOf(call: Call, name: string): Step {
  const { steps, delivered } = call;
  const first = delivered || steps[0]?.runs !== "IEWL" ? steps[0] : undefined;
  const known =
    (name === "" ? first : steps.find((step, index) => step.name === name || index === MOST_STEPS)) ??
    steps[MOST_STEPS];
  if (known) return known;
  const step = absentStep(call.procedure, name, call.level);
  // The binder comes after the compiler, in whatever order the overrides do.
  const binder = step.runs === "IEWL" || step.runs === "" ? -1 : steps.findIndex(({ runs }) => runs === "IEWL");
  steps.splice(binder < 0 ? steps.length : binder, 0, step);
  return step;
}
