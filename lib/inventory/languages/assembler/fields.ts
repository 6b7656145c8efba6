/** What the fields of a program can hold, for a name that is given as a field's. */

import { MacroStatements } from "@/lib/inventory/languages/macro-statements";
import { commandOf } from "./naming-statements";
import { SYMBOL } from "./source";

interface Field {
  /** What its DC gives it. */
  initial?: string | undefined;
  length?: number | undefined;
  /** The literals and fields that are moved to its start, and how many bytes of each. */
  moves: { from: string; length: number | undefined }[];
  /** It gets a value that the source does not show. */
  filled?: boolean;
  /** A part of it is changed, so what it held before is only a pattern. */
  patched?: boolean;
}

export type Fields = Map<string, Field>;

const CHARACTERS = /^=?1?C[AE]?(?:L(\d{1,5})|L\([^()]*\))?'([^']*)'$|^'([^']*)'$/;
const V_CONSTANT = /[ \t]{1,70}V/iy;
const ADDRESS = /^([A-Z#$@_][\w#$@]*)(\+[^()]+)?(?:\((?:(\d+)|L'[\w#$@]+)\))?/;
/** Instructions that store in their first operand, and those that do in their last. */
const CHANGES_FIRST = /^(?:MVIY?|MVN|MVZ|MVO|MVCIN|[NOX]I|[NOX]C|TR|UNPK|ED|EDMK)$/;
const CHANGES_LAST = /^(?:ST[CHGMY]?|STC[MY]|STMG|GET)$/;

/** The text of a character constant or literal. */
export function charactersOf(operand: string): string | undefined {
  const [, length, text, bare] = CHARACTERS.exec(operand) ?? [];
  return bare ?? (length ? text?.slice(0, Number(length)) : text);
}

export function parseFields(text: string): Fields {
  const fields: Fields = new Map();
  function field(name: string): Field {
    const known = fields.get(name) ?? { moves: [] };
    fields.set(name, known);
    return known;
  }

  function define(label: string, operation: string, operand: string): void {
    const defined = field(label);
    if (operation === "EQU") defined.moves.push({ from: operand, length: undefined });
    // It lies over the fields that follow, which may be set one by one.
    else if (operand.startsWith("0")) defined.filled = true;
    else if (operation === "DC") defined.initial = charactersOf(operand);
    defined.length = Number(/^[01]?[CX]L(\d+)/.exec(operand)?.[1]) || defined.initial?.length;
  }

  function change(operation: string, target: string, from: string): void {
    const [, name, offset, length] = ADDRESS.exec(target) ?? [];
    if (!name) return;
    const changed = field(name);
    if (operation === "MVC" && !offset) changed.moves.push({ from, length: length ? Number(length) : undefined });
    // Clearing a field, or filling it with its first blank, makes no name.
    else if ((operation === "XC" && from === name) || (operation === "MVC" && from === name)) return;
    else if (operation === "MVI" && !offset && /^(?:C' '|X'[04]0')$/.test(from)) return;
    else if (offset || /^(?:MVI|STC$)/.test(operation)) changed.patched = true;
    else changed.filled = true;
  }

  for (const statement = new MacroStatements(text); statement.next(); ) {
    const { operation, label } = statement;
    const defines = label !== "" && (operation === "DC" || operation === "DS" || operation === "EQU");
    const changesFirst = operation === "MVC" || CHANGES_FIRST.test(operation);
    const values =
      defines || changesFirst || CHANGES_LAST.test(operation) ? statement.operands().map(({ value }) => value) : [];
    const [first = "", second = ""] = values;
    if (defines) define(label, operation, first);
    else if (changesFirst) change(operation, first, second);
    else if (values.length > 1) change(operation, values.at(-1) ?? "", "");
    else if (operation === "EXEC") {
      const { words, options } = commandOf(statement);
      const asks = /^(?:ASSIGN|INQUIRE|EXTRACT|RETRIEVE)$/.test(words[1] ?? "");
      for (const [option, { value }] of options) if (asks || option === "INTO") change(operation, value, "");
      // SQL may select into any host variable.
      if (words[0] === "SQL" && words.includes("INTO")) for (const word of words) change(operation, word, "");
    }
  }
  return fields;
}

/** The labels that do not stand on an external name's address. */
export function parseLabels(text: string): Set<string> {
  const labels = new Set<string>();
  for (const statement = new MacroStatements(text); statement.next(); )
    if (statement.operation !== "DC" || !statement.goesOnWith(V_CONSTANT)) labels.add(statement.label);
  return labels;
}

export interface Held {
  /** `pattern` if it may be changed before it is used. */
  values: { text: string; pattern: boolean }[];
  /** It can hold nothing else. */
  settled: boolean;
}

const PLACEHOLDER = /^(?:(.)\1+|DUMMY\w*)$/;
const NAME_BYTES = 8;
const MOST_FIELDS = 200;

/** What a field can hold, by all the members of an assembly. */
export function heldBy(name: string, members: (name: string) => Fields[]): Held {
  const held: Held = { values: [], settled: true };
  // A map is walked to its end while it grows. It says of each field whether one that it is moved to is patched.
  const reached = new Map([[name, false]]);
  for (const [each, inherited] of reached) {
    const parts = members(each).flatMap((fields) => fields.get(each) ?? []);
    const length = Math.min(NAME_BYTES, parts.find((part) => part.length)?.length ?? NAME_BYTES);
    const moves = parts.flatMap((part) => part.moves);
    const patched = parts.some((part) => part.patched) || moves.some((move) => (move.length ?? length) < length);
    const filled = parts.some((part) => part.filled);
    const pattern = inherited || patched;
    const initials = parts.flatMap(({ initial }) => initial ?? []);
    if (patched || filled || (moves.length === 0 && initials.length === 0)) held.settled = false;
    for (const text of initials) {
      const overwritten = filled || moves.length > 0;
      held.values.push({ text, pattern: pattern || (overwritten && PLACEHOLDER.test(text.trim())) });
    }
    for (const { from, length: moved } of moves) {
      const text = charactersOf(from);
      if (text !== undefined) held.values.push({ text: text.slice(0, moved ?? length), pattern });
      else if (!SYMBOL.test(from) || reached.size > MOST_FIELDS) held.settled = false;
      else if (from !== "EIBTRNID" && !reached.has(from)) reached.set(from, pattern);
    }
  }
  held.values = held.values.filter(({ text }) => text.trim() !== "");
  // Blanks are no name, so something that was not seen must set it.
  held.settled &&= held.values.some(({ pattern }) => !pattern);
  return held;
}
