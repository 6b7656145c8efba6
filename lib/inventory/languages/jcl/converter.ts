import { absentSteps } from "./absent-procedures";
import type { JclMember, Procedure } from "./jcl-member";
import { asProcedure, jclMember } from "./jcl-member";
import type { JclStatement } from "./jcl-statements";
import type { JobScan } from "./job-scan";
import { settled } from "./job-scan";
import type { Operand } from "./operands";
import { operand, operandsOf, withoutQuotes } from "./operands";
import type { Step } from "./step";
import { ddOf, newStep } from "./step";
import type { Call } from "./step-list";
import { StepList, stepOf } from "./step-list";
import type { Frame } from "./symbols";
import { assign, set, substitute } from "./symbols";
import type { Traced } from "./traced";
import { OPEN } from "./traced";

/** Procedures nest 15 deep, and so do include groups. */
const DEEPEST = 15;
/** How many procedures and include groups one statement may lead to. A job has at most 255 steps. */
const MOST_ENTERED = 512;
const STATEMENT_WORK = 80;
const CONTENTS = {
  procedure: [["jcl-procedure"], ["jcl-include"], ["jcl-job"]],
  include: [["jcl-include"], ["jcl-procedure"], ["jcl-job"]],
};
const EXEC_KEYWORD =
  /^(?:PROC|ACCT|ADDRSPC|CCSID|COND|DYNAMNBR|MEMLIMIT|PARM|PARMDD|PERFORM|RD|REGION|REGIONX|TIME)(?:\.|$)/;
/** A default that only holds the place of the caller's value. */
const BLANK =
  /^'?(?: *|X{3,}|\?+|DUMMY|NULL|NONE|TEMPNAME?|(?:PGM|PROG|PSB|DBD|MAP|MBR|MEM)NAME|NONAME|CHANGEME|MISSING|REQUIRED|UNKNOWN)'?$/;

const outermost = (): Frame => ({ level: 0, caller: undefined, symbols: new Map(), ended: false });

/** Turns a member's statements into steps, as the system's converter does. */
export class Converter {
  private readonly inStream = new Map<string, Procedure>();
  private readonly called = new Set<Procedure>();
  private readonly depth = { procedure: 0, include: 0 };
  private entered = 0;
  /** The member calls or includes its own name, so another member of that name is meant. */
  readonly namesakes = new Set<string>();

  constructor(
    private readonly job: JobScan,
    private readonly member: JclMember,
  ) {}

  /** Hands over the steps of each job in the member, and then of each procedure that none of them calls. */
  convert(take: (steps: Step[]) => void): void {
    const { job, member } = this;
    let frame = outermost();
    let list = new StepList();
    for (const statement of member.statements) {
      this.entered = 0;
      if (statement.operation === "JOB") {
        if (statement === member.statements[0]) continue;
        take(list.steps);
        frame = outermost();
        list = new StepList();
        this.inStream.clear();
      } else if (statement.operation === "PROC")
        this.inStream.set(statement.label, member.procedures.get(statement) as Procedure);
      else this.statement(statement, frame, list);
    }
    take(list.steps);

    job.literalsOnly = member.hasJob;
    for (const procedure of member.procedures.values()) {
      if (this.called.has(procedure)) continue;
      // A catalogued procedure's label names nothing.
      this.inStream.delete(procedure.heading?.label ?? "");
      frame = { ...outermost(), caller: outermost() };
      list = new StepList();
      this.defaults(procedure, frame, OPEN);
      for (const statement of procedure.body) {
        this.entered = 0;
        this.statement(statement, frame, list);
      }
      take(list.steps);
    }
    job.literalsOnly = false;
  }

  private statement(statement: JclStatement, frame: Frame, list: StepList): void {
    const { label, operation, pieces } = statement;
    if (operation === "DD") {
      list.addDd(label, ddOf(statement, frame), frame);
      return;
    }
    if (operation === "SET") {
      // One at a time, since a value may use a symbol that the same statement assigns before it.
      for (const { keyword, value } of operandsOf(substitute(pieces, frame, "as written")))
        if (keyword) set(frame, keyword, filled(value, frame));
      return;
    }
    const operands = operandsOf(substitute(pieces, frame, "operands"));
    if (operation === "EXEC") list.add(this.exec(label, operands, frame), frame);
    else if (operation === "INCLUDE") this.include(operand(operands, "MEMBER"), frame, list);
  }

  private exec(label: string, operands: Operand[], frame: Frame): Step | Call {
    const written = operand(operands, "PGM");
    if (written) {
      const step = newStep(label, frame.level, withoutQuotes(written));
      step.parm = operand(operands, "PARM");
      step.parmDd = operand(operands, "PARMDD")?.text;
      return step;
    }
    const name = operand(operands, "PROC") ?? (operands[0]?.keyword === "" ? operands[0].value : undefined);
    const steps = name && this.call(withoutQuotes(name), operands, frame);
    const procedure = name?.text ?? "";
    const { level } = frame;
    const call = { procedure, level, delivered: !!steps, steps: steps ?? absentSteps(procedure, operands, level) };
    // A bare PARM goes to the first step, and takes the others' away.
    const parm = steps && operand(operands, "PARM");
    if (parm) for (const [index, step] of steps.entries()) step.parm = index === 0 ? parm : undefined;
    for (const { keyword, value } of operands)
      if (steps && keyword.startsWith("PARM.")) stepOf(call, keyword.slice("PARM.".length)).parm = value;
    return call;
  }

  /** The steps of a procedure, if it is at hand. */
  private call(name: Traced, operands: Operand[], caller: Frame): Step[] | undefined {
    const own = this.inStream.get(name.text);
    if (own) this.called.add(own);
    else this.job.refer("procedure", name);
    if (!this.mayEnter("procedure")) return undefined;
    const symbols = operands.filter(({ keyword }) => keyword && !EXEC_KEYWORD.test(keyword));
    const member = own ? undefined : this.takeIn("procedure", name, caller);
    const procedure = own ?? (member && asProcedure(member));
    if (!procedure) return undefined;

    const frame = within(caller, name, "procedure", !own);
    for (const { keyword, value } of symbols) assign(frame, keyword, value, name.level);
    this.defaults(procedure, frame, name.level);
    const list = new StepList();
    this.enter("procedure", procedure.body, frame, list);
    return list.steps;
  }

  /** `level` is that of the caller, who settles a default by leaving it. */
  private defaults({ heading }: Procedure, frame: Frame, level: number): void {
    if (!heading || !this.job.affords(workOf(heading))) return;
    const defaults = operandsOf(substitute(heading.pieces, frame, "as written"));
    const uncalled = frame.entry === undefined;
    // One default may be made of others.
    for (const symbolic of [false, true])
      for (const { keyword, value } of defaults)
        if (keyword && value.text.includes("&") === symbolic && !frame.symbols.has(keyword))
          assign(frame, keyword, uncalled && BLANK.test(value.text) ? undefined : filled(value, frame), level);
  }

  private include(name: Traced | undefined, frame: Frame, list: StepList): void {
    this.job.refer("include", name);
    const member = name && this.mayEnter("include") && this.takeIn("include", name, frame);
    if (member) this.enter("include", member.statements, within(frame, name, "include", true), list);
  }

  private mayEnter(kind: keyof typeof CONTENTS): boolean {
    const may = this.depth[kind] < DEEPEST && ++this.entered <= MOST_ENTERED;
    if (!may) this.job.scan.whole = false;
    return may;
  }

  private enter(kind: keyof typeof CONTENTS, statements: JclStatement[], frame: Frame, list: StepList): void {
    this.depth[kind]++;
    for (const statement of statements) {
      if (!this.job.affords(workOf(statement))) break;
      this.statement(statement, frame, list);
    }
    this.depth[kind]--;
    frame.ended = true;
  }

  /** One library often holds jobs and procedures alike, and a job often has the name of its procedure. */
  private takeIn(kind: keyof typeof CONTENTS, traced: Traced, { foreign }: Frame): JclMember | undefined {
    const { scan, text } = this.job;
    const name = settled(traced);
    if (!name) return undefined;
    const fits = (member: JclMember): boolean =>
      member.isJcl && !member.hasJob && (kind !== "include" || member.procedures.size === 0);
    for (const contents of CONTENTS[kind]) {
      const opened = scan.open(name, contents, (each) => each.text !== text && fits(each.parsed(jclMember)));
      // Through another member, it is a circle.
      if (opened?.text === text && foreign) scan.whole = false;
      else if (opened?.text === text) this.namesakes.add(kind);
      if (!opened || opened.text === text) continue;
      const member = opened.parsed(jclMember);
      if (!fits(member)) continue;
      // What a procedure that is never called would make of the member does not count.
      if (!this.job.literalsOnly) scan.taken.add(opened.file);
      return member;
    }
    return undefined;
  }
}

function workOf({ pieces, data }: JclStatement): number {
  return pieces.reduce((sum, { text }) => sum + text.length, STATEMENT_WORK + (data?.text.length ?? 0));
}

function filled(value: Traced, frame: Frame): Traced {
  return value.text.includes("&") ? substitute([{ text: value.text, line: value.line }], frame, "operands") : value;
}

function within(caller: Frame, name: Traced, kind: string, foreign: boolean): Frame {
  // The caller's own scan cannot look into a member whose name it is told from outside.
  const chosenOutside = name.level < caller.level || name.level === OPEN;
  return {
    level: chosenOutside ? name.level : caller.level + Number(foreign),
    entry: caller.entry ?? name.line,
    foreign,
    name: name.text,
    via: foreign ? `${kind} ${name.text}` : undefined,
    caller,
    symbols: new Map(),
    ended: false,
  };
}
