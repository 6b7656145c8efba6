/** What can be referred to, and the content of the library that would hold it. */
export const KINDS = {
  copybook: { label: "Copybook", content: "cobol-copybook" },
  program: { label: "Program", content: "cobol-program" },
  procedure: { label: "Procedure", content: "jcl-procedure" },
  include: { label: "Include", content: "jcl-include" },
  mapset: { label: "Mapset", content: "cics-bms" },
  dbd: { label: "DBD", content: "ims-dbd" },
  psb: { label: "PSB", content: "ims-psb" },
  macro: { label: "Macro", content: "assembler" },
  "control-card": { label: "Control card", content: "control-card" },
  transaction: { label: "Transaction", content: "cics-csd" },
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
  /** How the name was found, unless it stands there as it is: the variable, symbol or member that it came through. */
  via?: string | undefined;
  /** The transaction whose definition names it. */
  transaction?: string | undefined;
}

export const keyOf = ({ kind, name }: Named): string => `${kind} ${name}`;
