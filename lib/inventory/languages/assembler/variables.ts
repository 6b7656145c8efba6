/** The values of variable symbols, as far as parameters and SETC statements settle them. */

import { sublist } from "@/lib/inventory/languages/macro-statements";
import type { Body, MacroCall } from "./source";

const VARIABLE = /&[A-Z#$@_][\w#$@]*(?:\((\d+)\))?(\(|\.)?/;
const MOST_VALUES = 32;
const MOST_STEPS = 200;
const LONGEST = 256;

/** A body as one call of it sees it. */
export interface Scope {
  body: Body;
  /** Absent for open code, and for a definition that is read by itself. */
  call?: { statement: MacroCall; from: Scope };
}

/** The operand that a call gives a parameter, or that parameter's default. */
function argumentOf(name: string, index: number | undefined, { body, call }: Scope): string | undefined {
  const { prototype } = body;
  if (!prototype || !call) return undefined;
  const { label } = call.statement;
  const operands = call.statement.operands();
  const positional = operands.filter(({ keyword }) => keyword === "");
  if (name === "&SYSLIST")
    return index === undefined ? undefined : index === 0 ? label : (positional[index - 1]?.value ?? "");
  if (name === prototype.label) return label.startsWith(".") ? "" : label;
  const place = prototype
    .operands()
    .filter(({ keyword }) => keyword === "")
    .findIndex(({ value }) => value === name);
  const byDefault = prototype.operands().find(({ keyword }) => keyword === name);
  if (place < 0 && !byDefault) return undefined;
  const given = byDefault ? (operands.find(({ keyword }) => `&${keyword}` === name) ?? byDefault) : positional[place];
  return index === undefined ? (given?.value ?? "") : (sublist(given?.value)[index - 1] ?? "");
}

/** Open code is one, whichever members it is copied from. */
const shares = ({ prototype, globals }: Body, name: string): boolean => !prototype || globals.has(name);

export class Variables {
  /** How much was looked at so far, by which a caller can bound the work. */
  work = 0;
  private steps = 0;
  private readonly setters = new Map<string, Body[]>();

  /** `bodies` are all those of an assembly, any of which may set a global symbol. */
  constructor(bodies: Body[]) {
    for (const body of bodies)
      for (const name of body.sets.keys())
        if (shares(body, name) && !this.setters.get(name)?.push(body)) this.setters.set(name, [body]);
  }

  /** Every text that one with variable symbols can come to. Nothing, if one of them is not settled. */
  values(text: string, scope: Scope): string[] | undefined {
    this.steps = 0;
    const values = this.substitute(text, scope);
    this.work += this.steps;
    return values;
  }

  private substitute(text: string, scope: Scope): string[] | undefined {
    if (!text.includes("&")) return [text];
    const found = VARIABLE.exec(text);
    // A symbol that is set from itself runs out of steps.
    if (!found || found[2] === "(" || text.length > LONGEST || ++this.steps > MOST_STEPS) return undefined;
    const name = found[0].replace(/[(.].*/, "");
    const middles = this.valuesOf(name, found[1] ? Number(found[1]) : undefined, scope);
    const ends = middles && this.substitute(text.slice(found.index + found[0].length), scope);
    if (!middles || !ends || middles.length * ends.length > MOST_VALUES) return undefined;
    const values = middles.flatMap((middle) => ends.map((end) => text.slice(0, found.index) + middle + end));
    return values.every(({ length }) => length <= LONGEST) ? values : undefined;
  }

  private valuesOf(name: string, index: number | undefined, scope: Scope): string[] | undefined {
    this.work += 1 + (scope.call?.statement.operands().length ?? 0) + (scope.body.prototype?.operands().length ?? 0);
    const argument = argumentOf(name, index, scope);
    if (argument !== undefined) return scope.call && this.substitute(argument, scope.call.from);
    if (index !== undefined) return undefined;
    const { body } = scope;
    const values = new Set<string>();
    for (const setter of shares(body, name) ? (this.setters.get(name) ?? []) : [body])
      for (const operand of setter.sets.get(name) ?? []) {
        // Substrings, functions and arithmetic are not followed.
        const text = /^'([^']*)'$/.exec(operand.replaceAll("'.'", operand.includes("&") ? "'" : ""))?.[1];
        const set =
          text === undefined || ++this.steps > MOST_STEPS
            ? undefined
            : this.substitute(text, setter === body ? scope : { body: setter });
        if (!set) return undefined;
        for (const value of set) values.add(value);
      }
    return values.size > 0 ? [...values] : undefined;
  }
}
