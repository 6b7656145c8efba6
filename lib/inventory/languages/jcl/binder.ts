import { moduleKind } from "@/lib/inventory/languages/load-modules";
import { isSuppliedByIbm } from "@/lib/inventory/references/supplied-names";
import { linkFrom } from "./compile-step";
import type { JobScan } from "./job-scan";
import { settled } from "./job-scan";
import { holdingOf, keptMember, memberOf } from "./libraries";
import type { Dd, Step } from "./step";
import type { StepInputs } from "./step-inputs";
import { hasCard } from "./step-inputs";
import type { Traced } from "./traced";

const BINDER =
  /^(?:IEWL|IEWBLINK|IEWBLOAD|IEWBLDGO|IEWLDRGO|IEWLF\d{3}|HEWL|HEWLH096|HEWLKED|HEWLF064|LINKEDIT|LOADER)$/;
/** Column 1 is blank. Operands that end in a comma go on in the next line. */
const STATEMENT = /^ {1,70}(INCLUDE|ENTRY|ALIAS|NAME) {1,70}((?:\S{0,200},(?: .{0,70})?\n {2,70}){0,100}\S{1,200})/dgm;
const BRACKETED = /([^\s,()]{0,60})\(([^()]{0,2000})\)/dg;
/** A name, and what stands after it in brackets or as a comment. */
const LISTED = /([^\s,()]+)(?:\([^()]{0,80}\))?(?:,(?: .*)?)?/g;

export const binds = ({ runs }: Step): boolean => BINDER.test(runs);

function namesIn(list: Traced): Traced[] {
  return [...list.text.matchAll(LISTED)].map(({ index, 1: name = "" }) =>
    list.slice(index, index + name.length).bare(),
  );
}

/** Follows what one step of the binder puts into its modules, and what it calls them. */
export class Binder {
  private parts: string[] = [];
  /** A delivered part with a name of IBM's. Most are stubs or options, so it is the module's source only if no other is. */
  private ownVersion: string | undefined;
  private aliases: string[] = [];
  private entry: string | undefined;

  /** `compiled` is the source that earlier steps have compiled and none has linked. */
  constructor(
    private readonly job: JobScan,
    private readonly inputs: StepInputs,
    private readonly step: Step,
    private compiled: string[],
  ) {}

  read(level: number): void {
    const { inputs, step } = this;
    // IBM's procedures put their own compiler's output before SYSIN.
    if (!step.dds.has("SYSLIN")) this.parts = this.compiled.splice(0).slice(-1);
    for (const dd of inputs.of(step, step.dds.has("SYSLIN") ? "SYSLIN" : "SYSIN")) this.input(dd, level);
    const [output] = inputs.of(step, "SYSLMOD");
    this.name(settled(output && memberOf(output)?.member));
  }

  private takeCompiled(): void {
    for (const source of this.compiled) this.parts.push(source);
    this.compiled = [];
  }

  private takeMade(dd: Dd): void {
    const kept = keptMember(dd);
    if (kept) this.parts.push(kept);
    else this.takeCompiled();
  }

  /** The primary input holds object modules and control statements alike. */
  private input(dd: Dd, level: number): void {
    const { job, inputs } = this;
    const named = inputs.isMade(dd) ? undefined : memberOf(dd);
    if (named) {
      const member = named.member.given(level);
      const holding = holdingOf(named.library);
      if (holding === "IBM's") return;
      const card = holding === "cards" || hasCard(job.scan, member.text) || !moduleKind(job.scan, member.text);
      if (holding === "modules" || !card) {
        this.include(member);
        return;
      }
      job.refer("control-card", member);
    } else if (dd.source === "data set") this.takeMade(dd);
    const statements = inputs.statements(dd, level);
    if (statements) this.statements(statements);
  }

  private statements(statements: Traced): void {
    for (const { 1: operation, indices } of statements.text.matchAll(STATEMENT)) {
      const [start = 0, end] = indices?.[2] ?? [];
      const operands = statements.slice(start, end);
      if (operation === "INCLUDE") this.includeAll(operands);
      else if (operation === "ENTRY") this.entry = settled(namesIn(operands)[0]);
      else if (operation === "NAME") this.name(settled(namesIn(operands)[0]));
      else for (const alias of namesIn(operands)) this.aliases.push(settled(alias) ?? "");
    }
  }

  private includeAll(operands: Traced): void {
    const { step, inputs } = this;
    if (!operands.text.includes("("))
      for (const { text } of namesIn(operands))
        for (const dd of inputs.of(step, text)) {
          const member = inputs.isMade(dd) ? undefined : memberOf(dd)?.member;
          if (member) this.include(member.given(operands.level));
          else this.takeMade(dd);
        }
    for (const { 1: ddName = "", indices } of operands.text.matchAll(BRACKETED)) {
      const [start = 0, end] = indices?.[2] ?? [];
      const libraries = inputs.of(step, ddName);
      const ibms = libraries.length > 0 && libraries.every(({ name }) => holdingOf(name?.text ?? "") === "IBM's");
      const temporary = libraries.length > 0 && libraries.every((dd) => inputs.isMade(dd));
      if (temporary) this.takeCompiled();
      else if (!ibms) for (const member of namesIn(operands.slice(start, end))) this.include(member);
    }
  }

  private include(member: Traced): void {
    const { job } = this;
    const kind = moduleKind(job.scan, member.text);
    const isIbms = isSuppliedByIbm({ kind: "program", name: member.text });
    job.refer(kind ?? "program", member, { orMapset: !kind && !isIbms });
    if (!isIbms) this.parts.push(settled(member) ?? "");
    else if (kind) this.ownVersion ??= settled(member);
  }

  /** A module stands for the part at which it is entered. The others are references of their own. */
  private name(module: string | undefined): void {
    const { scan } = this.job;
    if (this.parts.length === 0) this.takeCompiled();
    const { parts, entry } = this;
    // A module that bears the name of a part, or of its entry, must not stand in for that one's source.
    const own = module && (module === entry || parts.includes(module)) ? module : undefined;
    const main = own ?? (entry && parts.includes(entry) ? entry : (parts[0] ?? entry ?? this.ownVersion));
    const named = new Set(parts);
    for (const name of [module, ...this.aliases]) if (!named.has(name ?? "")) linkFrom(scan, name, main);
    [this.parts, this.aliases, this.entry, this.ownVersion] = [[], [], undefined, undefined];
  }
}
