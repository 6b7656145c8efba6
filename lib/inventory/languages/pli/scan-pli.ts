import type { Kind } from "@/lib/inventory/references/reference";
import type { How, Scan } from "@/lib/inventory/references/scan";
import { MEMBER_NAME, shortEntryName } from "@/lib/inventory/references/short-names";
import type { Compilation, Part } from "./compilation";
import { asDelivered, compilationOf, includeNamed } from "./compilation";
import { Entries } from "./entries";
import { plainVariable } from "./expressions";
import type { Naming, Outline } from "./outline";
import { memberIn } from "./preprocessor";
import { readOutline } from "./read-outline";
import { Variables, writtenName } from "./values";

const PROGRAMS = ["pli", "cobol-program", "assembler"];
/** Many commands that share a variable with many values would make references without end. */
const MOST_REFERENCES = 500_000;

/** What a text's own %INSCAN statements name, as far as it sets their variables itself. */
function inscanned(outline: Outline): Outline["includes"] {
  const variables = new Variables([outline]);
  return outline.namings.flatMap(({ kind, line, value }) => {
    if (kind !== "copybook") return [];
    const names = typeof value === "string" ? [value] : [...variables.valuesOf(value).names].slice(0, 100);
    return names.map((name) => ({ name: memberIn(name), line, outermost: false }));
  });
}

/** A procedure that sets fields of structures that it does not declare is written to be included. */
function needsIncluder({ parts }: Compilation): boolean {
  const own = (parts[0] as Part).outline;
  if (own.standsAlone) return false;
  if (own.externals.length === 0) return true;
  const declared = new Set(parts.flatMap(({ outline }) => [...outline.fields.keys()]));
  return own.assigned.some(({ name, qualifiers }) => qualifiers.length > 0 && !declared.has(name));
}

class Reporter {
  private readonly own: Outline;
  private readonly variables: Variables;
  private readonly entries: Entries;
  private readonly generators: Map<string, Kind>;
  /** The includes that are whole programs. */
  private readonly wrapped: Set<string | undefined>;
  private unseen: boolean | undefined;

  constructor(
    private readonly compilation: Compilation,
    private readonly scan: Scan,
  ) {
    const outlines = compilation.parts.map(({ outline }) => outline);
    this.own = outlines[0] as Outline;
    this.variables = new Variables(outlines);
    this.entries = new Entries(outlines);
    this.wrapped = new Set(
      compilation.parts.map(({ outline, included }) => (outline.standsAlone ? included?.name : undefined)),
    );
    this.generators = new Map(outlines.flatMap(({ generators }) => [...generators]));
  }

  report(part: Part): void {
    const { outline } = part;
    if (!part.included || !part.scanned)
      for (const { name, line } of outline.includes)
        this.refer(part, this.wrapped.has(name) ? "program" : "copybook", includeNamed(name, this.scan), line, {
          alone: false,
        });
    for (const naming of outline.namings) this.reportNaming(part, naming);
    for (const [name, kind] of this.generators) {
      const line = outline.uses.get(name);
      if (line) this.refer(part, kind, name, line, { variable: true });
    }
    for (const { name, line, known, written } of this.entries.usedIn(outline)) {
      if (known === "macro") this.reportNaming(part, { kind: "program", line, value: plainVariable(name) });
      else if (known !== "called" || !this.mayBeDeclaredElsewhere(name))
        this.refer(part, "program", this.moduleOf(name), line, { via: written });
      else {
        const delivered = this.scan.find(name, PROGRAMS) !== undefined;
        this.refer(part, "program", name, line, delivered ? { ifDelivered: true } : { variable: true });
      }
    }
  }

  /** Whether the compiler shortens a name of eight characters depends on its options, so the delivery decides. */
  private moduleOf(name: string): string {
    const { scan } = this;
    const short =
      name.length === MEMBER_NAME && !scan.find(name, PROGRAMS) && scan.find(shortEntryName(name), PROGRAMS);
    return short ? shortEntryName(name) : asDelivered(name, PROGRAMS, scan);
  }

  /** No module has a long name, so in a member that may be an include, that is likelier its includer's procedure. */
  private mayBeDeclaredElsewhere(name: string): boolean {
    this.unseen ??= this.compilation.lacking || needsIncluder(this.compilation);
    return this.unseen || (!this.own.standsAlone && name.length > MEMBER_NAME);
  }

  private reportNaming(part: Part, { kind, line, value, assigned, loaded: orMapset, map }: Naming): void {
    if (map) this.scan.useMap(this.settledValues(assigned?.trim() || value), () => this.settledValues(map));
    const member = (name: string): string => (kind === "copybook" ? memberIn(name) : name);
    // What a text settles by itself, it reports by itself.
    const reported = part.included && part.scanned;
    if (typeof value === "string") {
      if (reported) return;
      // A mapset's name is also that of the include that it generates, which may read as a program.
      if (orMapset && this.scan.hasMapset(value)) this.refer(part, "mapset", value, line, { alone: false });
      else this.refer(part, kind, member(value), line, { alone: false, orMapset });
      return;
    }
    if (assigned?.trim()) {
      if (!reported)
        this.refer(part, kind, member(assigned), line, { via: writtenName(value), alone: false, orMapset });
      return;
    }
    const { names, settled } = this.variables.valuesOf(value);
    const via = writtenName(value);
    if (this.scan.references.length > MOST_REFERENCES) this.scan.whole = false;
    else for (const name of names) this.refer(part, kind, member(name), line, { via, orMapset });
    if (!settled) this.refer(part, kind, via, line, { variable: true });
  }

  /** All the names that a literal or a variable can be. A member that includes this one may give a variable more. */
  private settledValues(value: Naming["value"]): string[] | undefined {
    if (typeof value === "string") return [value];
    if (!this.own.standsAlone && this.own.externals.length === 0) return undefined;
    const { names, settled } = this.variables.valuesOf(value);
    return settled ? [...names] : undefined;
  }

  /** What depends on declarations is left to the members that include this one, if there are any. */
  private refer({ included }: Part, kind: Kind, name: string, line: number, how: How): void {
    const via = included && (how.via ? `${how.via} in ${included.name}` : `include ${included.name}`);
    this.scan.refer(kind, name, included?.line ?? line, { alone: !this.own.standsAlone, ...how, via: via ?? how.via });
  }
}

function wrapsProgram({ includes, fields }: Outline, scan: Scan): boolean {
  return fields.size === 0 && includes.some(({ name }) => scan.open(name, ["pli"])?.parsed(readOutline).standsAlone);
}

export function scanPli(text: string, scan: Scan): void {
  const own = readOutline(text);
  // Declarations alone use nothing, whatever the members that they include.
  const hasCode = own.uses.size + own.namings.length + own.fetches.length + own.procedures.size > 0;
  const compilation: Compilation =
    hasCode || own.standsAlone || wrapsProgram(own, scan)
      ? compilationOf(own, scan, inscanned)
      : { parts: [{ outline: own, outermost: true, scanned: true }], lacking: false };
  const reporter = new Reporter(compilation, scan);
  for (const part of compilation.parts) {
    reporter.report(part);
    // The procedures that a package includes are its own, as is one that an include only opens.
    if (part.outermost && (!part.included || own.standsAlone || part.outline.heading))
      for (const name of part.outline.externals) {
        scan.define("program", name);
        if (name.length === MEMBER_NAME) scan.define("program", shortEntryName(name));
      }
  }
  scan.references.sort((a, b) => a.line - b.line);
  if (!own.whole) scan.whole = false;

  const isProgram = own.standsAlone || scan.defines.length > 0;
  if (isProgram) scan.runs = "program";
  // A member that says nothing itself may take a whole program from an include, or is one that was not read.
  const mayRun = isProgram || (own.fields.size + own.macros.size + own.callable.size === 0 && !hasCode);
  scan.roles = [...(mayRun ? (["program"] as const) : []), ...(own.standsAlone ? [] : (["copybook"] as const))];
}
