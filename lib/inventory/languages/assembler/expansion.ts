import type { Scan } from "@/lib/inventory/references/scan";
import type { Assembly, Part } from "./assembly";
import type { Body, Naming } from "./source";
import { type Scope, Variables } from "./variables";

/** A naming of an assembly, at a line of the member being scanned. */
export interface Expanded extends Naming {
  /** The name still has its variable symbols. */
  unsettled?: boolean;
  via?: string | undefined;
  /** It stands in the member being scanned just so, whatever takes that in. */
  fixed?: boolean;
  /** A macro's parameter or variable gave it. */
  generated?: boolean;
}

const DEEPEST_CALL = 16;
const MOST_STEPS = 500_000;
const WORK_A_STEP = 50;

/** What it means depends on the assembly that it is part of. */
const depends = ({ name, as }: Naming): boolean =>
  name.includes("&") || as === "external" || (as === "field" && !name.includes("'"));

/** The macros that make a name from a variable symbol, or call one that does. */
function generating({ macros }: Assembly): Set<string> {
  const found = new Set<string>();
  const callers = new Map<string, string[]>();
  for (const [macro, bodies] of macros)
    for (const { namings, calls } of bodies) {
      if (namings.some(({ name }) => name.includes("&"))) found.add(macro);
      for (const { operation } of calls) if (!callers.get(operation)?.push(macro)) callers.set(operation, [macro]);
    }
  for (const macro of found) for (const caller of callers.get(macro) ?? []) found.add(caller);
  return found;
}

/**
 * The namings that a member answers for: its own, and those of its parts that depend on it. A macro's are followed from
 * each call. Conditions are not weighed, so every branch counts.
 */
export function expand(assembly: Assembly, scan: Scan, isProgram: boolean): Expanded[] {
  const { parts, macros } = assembly;
  const expanded: Expanded[] = [];
  const variables = new Variables(parts.flatMap(({ source }) => source.bodies));
  const generators = generating(assembly);
  const active = new Set<Body>();
  let steps = MOST_STEPS;

  function substitute(naming: Naming, scope: Scope, line: number, where: string | undefined): void {
    const { name } = naming;
    const before = variables.work;
    const values = variables.values(name, scope);
    const generated = scope.body.prototype !== undefined;
    steps -= (values?.length ?? 1) + (variables.work - before) / WORK_A_STEP;
    if (!values) expanded.push({ ...naming, line, unsettled: true, via: where });
    for (const value of values ?? [])
      expanded.push({ ...naming, name: value, line, via: where ? `${name} in ${where}` : name, generated });
  }

  function run(scope: Scope, at: number | undefined, where: string | undefined): void {
    const { namings, calls } = scope.body;
    if (scope.call) steps -= namings.length + calls.length;
    if (steps < 0 || active.size > DEEPEST_CALL) {
      scan.whole = false;
      return;
    }
    active.add(scope.body);
    for (const naming of namings)
      if (naming.name.includes("&") && steps >= 0) substitute(naming, scope, at ?? naming.line, where);
    for (const statement of calls)
      if (generators.has(statement.operation))
        for (const body of (steps >= 0 && macros.get(statement.operation)) || [])
          if (steps-- >= 0 && !active.has(body))
            run({ body, call: { statement, from: scope } }, at ?? statement.line, statement.operation);
    active.delete(scope.body);
  }

  function take({ source, opened, line, name }: Part): void {
    // Other text is not scanned by itself.
    const unscanned = (opened?.file.content ?? "other") === "other";
    for (const body of source.bodies) {
      if (!assembly.generates(body)) continue;
      for (const naming of body.namings)
        if (naming.name.includes("&")) continue;
        else if (line === undefined) expanded.push({ ...naming, fixed: !depends(naming) });
        else if (unscanned || depends(naming)) expanded.push({ ...naming, line, via: name });
      // A definition that is kept for other members is read with its parameters unknown.
      if (!body.prototype || (line === undefined && !isProgram)) run({ body }, line, name);
    }
  }

  for (const part of parts) take(part);
  if (steps < 0) scan.whole = false;
  return expanded;
}
