/** What one member's text says, before any other is looked into. Names may still hold variable symbols. */

import type { Operand } from "@/lib/inventory/languages/statements";
import type { Kind } from "@/lib/inventory/references/reference";

/** A name that a statement gives. */
export interface Naming {
  kind: Kind;
  name: string;
  line: number;
  /**
   * - `name`: it is needed.
   * - `external`: the binder needs it, unless the assembly defines it.
   * - `optional`: it is used if it is there.
   * - `weak`: the same, and so is every V-constant of it.
   * - `field`: the field of this name holds what is needed.
   * - `definition`: the member offers it.
   */
  as: "name" | "external" | "optional" | "weak" | "field" | "definition";
  transaction?: string;
  /** It is loaded and not run, so it may be a mapset. */
  loaded?: boolean;
  /** For a mapset: the field that holds the name of the map. */
  map?: string | undefined;
}

export interface MacroCall {
  operation: string;
  label: string;
  operands(): Operand[];
  line: number;
}

/** Open code, or the definition of a macro. */
export class Body {
  namings: Naming[] = [];
  readonly calls: MacroCall[] = [];
  /** The operands of each variable symbol's SETC statements. What else sets one gives an empty text. */
  readonly sets = new Map<string, string[]>();
  readonly globals = new Set<string>();

  /** Open code has no prototype. */
  constructor(readonly prototype?: MacroCall) {}
}

export class Source {
  readonly open = new Body();
  readonly macros: Body[] = [];
  /** The operations that OPSYN makes. */
  readonly synonyms = new Set<string>();
  /** The names that ALIAS gives external symbols. */
  readonly aliases = new Map<string, string>();
  /** The first statement starts a macro's definition. */
  isMacro = false;
  /** It has an END statement, so it is assembled by itself. */
  ended = false;
  /** The line of its last statement. */
  lastLine = 0;
  whole = true;

  get bodies(): Body[] {
    return [this.open, ...this.macros];
  }
}

export const SYMBOL = /^[A-Z#$@_][\w#$@]*$/;
