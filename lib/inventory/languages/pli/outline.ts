import type { Kind } from "@/lib/inventory/references/reference";

/** A variable as it is written: `A.B(1).C` is C with the qualifiers A and B. */
export interface Variable {
  name: string;
  qualifiers: string[];
}

/** A literal's text, another variable, or nothing if it is computed or read. */
export type Value = string | Variable | undefined;

export interface Assignment extends Variable {
  value: Value;
}

export interface Field {
  /** The structures that it is part of. */
  qualifiers: string[];
  /** Its storage is also another's: it is a parameter, based, defined or external, or in a union. */
  shared: boolean;
}

/** A place where something is named by a literal or a variable. */
export interface Naming {
  kind: Kind;
  line: number;
  value: string | Variable;
  /** What the statements just before it have put into the variable. */
  assigned?: string | undefined;
  /** It is loaded and not run, so it may be a mapset. */
  loaded?: boolean;
  /** For a mapset: what names the map. */
  map?: Naming["value"] | undefined;
}

export interface Mention {
  name: string;
  line: number;
}

/** What one member's text says, without the members that it includes. */
export class Outline {
  /** `outermost` ones stand in no procedure. */
  readonly includes: (Mention & { outermost: boolean })[] = [];
  readonly namings: Naming[] = [];
  readonly calls: Mention[] = [];
  /** Entries that are fetched under their own names. */
  readonly fetches: Mention[] = [];
  /** Entries that are fetched with a TITLE, which is then the name that counts. */
  readonly titled = new Set<string>();
  /** The first line on which each name is used. */
  readonly uses = new Map<string, number>();
  /** Entry constants, with the names that they are linked by. */
  readonly entries = new Map<string, string>();
  readonly generics = new Map<string, string[]>();
  /** Procedures and their secondary entries. */
  readonly procedures = new Set<string>();
  /** What else a CALL can name that is no program: entry variables, parameters and built-ins. */
  readonly callable = new Set<string>();
  readonly fields = new Map<string, Field[]>();
  readonly assigned: Assignment[] = [];
  private byName: Map<string, Assignment[]> | undefined;
  /** The preprocessor's variables and procedures. */
  readonly macros = new Set<string>();
  /** Those of them whose text has a statement that names something, and its kind. */
  readonly generators = new Map<string, Kind>();
  /** The names that it gives to the binder, if it is compiled by itself. */
  readonly externals: string[] = [];
  /** No program could include it: it is a main or fetchable procedure or a package, or has compiler options. */
  standsAlone = false;
  /** It opens a procedure and does not end it. */
  heading = false;
  whole = true;

  use(name: string, line: number): void {
    if (!this.uses.has(name)) this.uses.set(name, line);
  }

  assign({ name, qualifiers }: Variable, value: Value): void {
    this.assigned.push({ name, qualifiers, value });
  }

  /** Few members name anything through a variable, so these are sorted by name only when asked for. */
  get assignments(): Map<string, Assignment[]> {
    if (this.byName) return this.byName;
    this.byName = new Map();
    for (const each of this.assigned) append(this.byName, each.name, each);
    return this.byName;
  }
}

export function append<Item>(lists: Map<string, Item[]>, name: string, item: Item): void {
  const list = lists.get(name);
  if (list) list.push(item);
  else lists.set(name, [item]);
}
