import type { Outline, Variable } from "./outline";

export interface Values {
  names: Set<string>;
  /** It can hold nothing else. */
  settled: boolean;
}

const NAME = /^[^\s\p{C}*?.,;:'"()<>=+/]+$/u;
/** Such as XXXXXXXX. */
const PLACEHOLDER = /^(.)\1{3,}$/;
/** How many declarations and assignments are looked at for one member. */
const MOST_STEPS = 2_000_000;

const within = (some: string[], all: string[]): boolean => some.every((name) => all.includes(name));

/** Finds what the variables of some texts can hold, whatever the order in which their statements are run. */
export class Variables {
  private readonly known = new Map<string, Values>();
  private steps = 0;

  constructor(private readonly outlines: Outline[]) {}

  valuesOf(variable: Variable): Values {
    const key = writtenName(variable);
    const values = this.known.get(key) ?? this.follow(variable);
    this.known.set(key, values);
    return values;
  }

  private follow(start: Variable): Values {
    const names = new Set<string>();
    let settled = true;
    // A map is walked to its end while it grows.
    const reached = new Map([[writtenName(start), start]]);
    for (const { name, qualifiers } of reached.values()) {
      if (this.steps > MOST_STEPS) return { names, settled: false };
      const fields = this.all(name, "fields").filter((field) => within(qualifiers, field.qualifiers));
      const paths = fields.length > 0 ? fields.map((field) => field.qualifiers) : [qualifiers];
      const assignments = this.all(name, "assignments");
      this.steps += assignments.length * paths.length;
      if (this.steps > MOST_STEPS) return { names, settled: false };
      if (fields.length === 0 || fields.some(({ shared }) => shared)) settled = false;
      for (const { qualifiers: written, value } of assignments) {
        if (!paths.some((path) => within(written, path)) && (fields.length > 0 || !within(qualifiers, written)))
          continue;
        if (value === undefined) settled = false;
        else if (typeof value !== "string") reached.set(writtenName(value), value);
        else if (NAME.test(value.trim())) names.add(value.trim().toUpperCase());
      }
      // Whatever changes a structure changes its fields, unless it only clears them.
      for (const structure of new Set(paths.flat()))
        if (this.all(structure, "assignments").some(({ value }) => value !== "")) settled = false;
    }
    for (const name of names) if (PLACEHOLDER.test(name)) names.delete(name);
    return { names, settled: settled && names.size > 0 };
  }

  private all<List extends "fields" | "assignments">(name: string, list: List) {
    type Items = NonNullable<ReturnType<Outline[List]["get"]>>;
    const items = this.outlines.flatMap((outline) => (outline[list].get(name) ?? []) as Items[number][]);
    this.steps += this.outlines.length + items.length;
    return items;
  }
}

export const writtenName = ({ name, qualifiers }: Variable): string => [...qualifiers, name].join(".");
