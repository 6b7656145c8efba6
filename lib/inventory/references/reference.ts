/** What can be referred to, and the content of the library that would hold it. */
export const KINDS = {
  copybook: { label: "Copybook", content: "cobol-copybook" },
  program: { label: "Program", content: "cobol-program" },
  procedure: { label: "Procedure", content: "jcl-procedure" },
  include: { label: "Include", content: "jcl-include" },
  mapset: { label: "Mapset", content: "cics-bms" },
  dbd: { label: "DBD", content: "ims-dbd" },
  psb: { label: "PSB", content: "ims-psb" },
} as const satisfies Record<string, { label: string; content: string }>;

export type Kind = keyof typeof KINDS;
export const KIND_IDS = Object.keys(KINDS) as [Kind, ...Kind[]];

export function byKind<Value>(create: () => Value): Record<Kind, Value> {
  return Object.fromEntries(KIND_IDS.map((kind) => [kind, create()])) as Record<Kind, Value>;
}

export interface Named {
  kind: Kind;
  /** In upper case. */
  name: string;
}

export interface Reference extends Named {
  /** The line on which the name stands. */
  line: number;
  /** The name is a variable's or a symbol's, so what it stands for is not known. */
  variable: boolean;
}

export const keyOf = ({ kind, name }: Named): string => `${kind} ${name}`;

const LONGEST_NAME = 160;

/** A copy: a slice of 13 characters or more would keep the member's whole text in memory. */
function own(written: string): string {
  const name = written.trim().slice(0, LONGEST_NAME).toUpperCase();
  return name.length < 13 ? name : [...name].join("");
}

/** What one member's text refers to and offers. */
export class Scan {
  readonly references: Reference[] = [];
  /** What the member's own name and aliases can stand for. */
  roles: Kind[] = [];
  /** Further names that its text defines. */
  readonly defines: Named[] = [];
  programId: string | undefined;
  /** All of the text was read, for every kind of reference that its language has. */
  whole = false;

  refer(kind: Kind, name: string | undefined, line: number, variable = false): void {
    if (name?.trim()) this.references.push({ kind, name: own(name), line, variable });
  }

  define(kind: Kind, name: string | undefined): string | undefined {
    if (!name?.trim()) return undefined;
    this.defines.push({ kind, name: own(name) });
    return this.defines.at(-1)?.name;
  }
}
