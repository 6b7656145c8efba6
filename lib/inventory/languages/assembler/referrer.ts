import { isIbmMacro } from "@/lib/inventory/references/ibm-macros";
import type { Kind } from "@/lib/inventory/references/reference";
import type { How, Scan } from "@/lib/inventory/references/scan";
import { ASSEMBLER, type Assembly } from "./assembly";
import type { Expanded } from "./expansion";
import { charactersOf, type Held, heldBy, parseFields, parseLabels } from "./fields";
import { INSTRUCTIONS } from "./instructions";
import { SYMBOL } from "./source";

/** A transaction's may start with a digit. */
const NAME = /^[\w#$@-]+$/;

/** Past these, a name that is given as a field is unresolved, which keeps the work for a member bounded. */
const MOST_FIELDS = 300;
const MOST_VALUES = 100_000;

/** Turns what an assembly names into the references of the member being scanned. */
export class Referrer {
  private readonly reported = new Set<string>();
  private readonly held = new Map<string, Held>();
  private fieldValues = 0;
  private readonly aliases: Map<string, string>;
  /** The external names that the assembly defines, or does without. */
  private readonly internal = new Set<string>();

  /** The shop has a CALL macro of its own. */
  private readonly hasOwnCall: boolean;

  /** `alone` if another member may take this one in, and so know better. */
  constructor(
    private readonly assembly: Assembly,
    private readonly scan: Scan,
    private readonly alone: boolean,
  ) {
    this.hasOwnCall = assembly.own.has("CALL") || scan.find("CALL", ASSEMBLER) !== undefined;
    this.aliases = new Map(assembly.parts.flatMap(({ source }) => [...source.aliases]));
  }

  referToNames(expanded: Expanded[]): void {
    const { assembly, internal } = this;
    for (const { source } of assembly.parts) {
      for (const body of source.bodies) this.noteInternal(body.namings);
      // A macro that is not at hand may well start a section with its label.
      for (const { operation, label } of source.open.calls)
        if (label && !assembly.macros.has(operation) && !isIbmMacro(operation)) internal.add(label);
    }
    this.noteInternal(expanded);
    for (const naming of expanded) if (naming.name !== "") this.referTo(naming);
  }

  /** Each macro once, at its first call. One that the delivery lacks may be defined by what takes this member in. */
  referToMacros(listsIbm: boolean): void {
    const { assembly, scan } = this;
    const seen = new Set<string>();
    for (const { source, line: at, name: via } of assembly.parts)
      for (const { calls } of source.bodies.filter((body) => assembly.generates(body)))
        for (const { operation, line } of calls) {
          if (seen.has(operation) || assembly.own.has(operation)) continue;
          seen.add(operation);
          const delivered = scan.find(operation, ASSEMBLER) !== undefined;
          if (!delivered && !isIbmMacro(operation)) this.refer("macro", operation, at ?? line, { via });
          else if (at === undefined && (delivered || listsIbm)) scan.refer("macro", operation, line);
        }
  }

  private noteInternal(namings: Expanded[]): void {
    for (const { kind, name, as } of namings)
      if (kind === "program" && (as === "definition" || as === "weak")) this.internal.add(name);
  }

  private referTo(naming: Expanded): void {
    const { kind, name, line, as, via, fixed, transaction } = naming;
    const how: How = { via, transaction, ...(fixed && { alone: false }) };
    const optional = as === "optional" || as === "weak";
    const external = this.aliases.get(name) ?? name;
    if (as === "definition") {
      if (NAME.test(name)) this.scan.define(kind, external);
    } else if (kind === "macro") this.referToOperation(naming);
    else if (naming.unsettled) {
      if (!optional) this.refer(kind, name, line, { ...how, variable: true });
    } else if (as === "field") this.referToField(naming, how);
    else if (as === "external") {
      // A macro may take a register or a label of the program too, and then make no V-constant of it.
      if (!SYMBOL.test(name) || this.internal.has(name)) return;
      const mayBeLocal = naming.generated || this.hasOwnCall;
      if (!mayBeLocal || !this.assembly.mentioning(name, parseLabels).some((labels) => labels.has(name)))
        this.refer(kind, external, line, how);
    } else
      this.refer(kind, external, line, {
        ...how,
        variable: !NAME.test(name),
        ...(optional && { ifDelivered: true }),
      });
  }

  /** For an operation that is written with a variable symbol. */
  private referToOperation({ name, line, via, unsettled, generated }: Expanded): void {
    if (INSTRUCTIONS.has(name) || this.assembly.own.has(name)) return;
    // In a macro, a value may be meant for another branch.
    const doubtful = generated && !isIbmMacro(name) && !this.scan.find(name, ASSEMBLER);
    if (unsettled || SYMBOL.test(name))
      this.refer("macro", name, line, { via, variable: Boolean(unsettled || doubtful) });
  }

  private referToField({ kind, name, line, via, loaded: orMapset, map }: Expanded, how: How): void {
    if (map) this.scan.useMap(this.settledValues(name), () => this.settledValues(map));
    const literal = charactersOf(name)?.trim();
    if (literal !== undefined) {
      this.refer(kind, literal, line, { ...how, variable: !NAME.test(literal), orMapset });
      return;
    }
    const held = this.heldBy(name);
    if (!held) {
      this.refer(kind, name, line, { via, variable: true });
      return;
    }
    let settled = held.settled && !this.assembly.cut;
    const through = via ? `${name} in ${via.replace(/^.* in /, "")}` : name;
    for (const { text, pattern } of held.values) {
      const value = text.slice(0, kind === "transaction" ? 4 : 8).trim();
      if (NAME.test(value))
        this.refer(kind, value, line, { via: through, orMapset, ...(pattern && { ifDelivered: true }) });
      else settled &&= pattern;
    }
    if (!settled) this.refer(kind, name, line, { via, variable: true });
  }

  /** Nothing, once too many fields have been followed. */
  private heldBy(name: string): Held | undefined {
    if (this.fieldValues > MOST_VALUES || (!this.held.has(name) && this.held.size >= MOST_FIELDS)) return undefined;
    const held = this.held.get(name) ?? heldBy(name, (field) => this.assembly.mentioning(field, parseFields));
    this.held.set(name, held);
    this.fieldValues += held.values.length;
    return held;
  }

  /** All the names that a literal or a field can be, if it can be nothing else. */
  private settledValues(operand: string): string[] | undefined {
    const literal = charactersOf(operand);
    const held = literal === undefined && !this.alone && !this.assembly.cut ? this.heldBy(operand) : undefined;
    const settled = held?.settled && !held.values.some(({ pattern }) => pattern);
    const texts = settled ? held.values.map(({ text }) => text) : literal === undefined ? undefined : [literal];
    const names = texts?.map((text) => text.slice(0, 8).trim());
    return names?.every((name) => NAME.test(name)) ? [...new Set(names)] : undefined;
  }

  private refer(kind: Kind, name: string, line: number, how: How): void {
    const key = `${kind} ${name} ${line} ${how.variable === true} ${how.ifDelivered} ${how.transaction}`;
    if (!this.reported.has(key)) this.scan.refer(kind, name, line, { alone: this.alone, ...how });
    this.reported.add(key);
  }
}
