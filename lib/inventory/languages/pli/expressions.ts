import type { Value, Variable } from "./outline";
import { afterGroup, isLiteral, isName } from "./pli-statements";

export const UNQUALIFIED: string[] = [];
/** The most levels that a structure can have. */
export const DEEPEST_STRUCTURE = 15;
/** They leave a name as it is. */
const TIDYING = new Set(["TRIM", "UPPERCASE"]);

export const plainVariable = (name: string): Variable => ({ name, qualifiers: UNQUALIFIED });

/** The variable that starts at a word, and the place after it. */
export function variableAt(words: string[], from: number): (Variable & { end: number }) | undefined {
  let qualifiers = UNQUALIFIED;
  for (let at = from, name = words[at]; isName(name); name = words[at]) {
    const end = afterGroup(words, at + 1);
    if (words[end] === "->") qualifiers = UNQUALIFIED;
    else if (words[end] !== ".") return { name, qualifiers, end };
    else if (qualifiers.length < DEEPEST_STRUCTURE) qualifiers = [...qualifiers, name];
    at = end + 1;
  }
  return undefined;
}

/** What the words from `from` up to `to` stand for. A function looks like an array, and has no values. */
export function valueIn(words: string[], from: number, to: number): Value {
  const first = words[from];
  if (isLiteral(first)) return to === from + 1 ? first.slice(1) : undefined;
  const tidied = TIDYING.has(first ?? "") && afterGroup(words, from + 1) === to;
  const variable = variableAt(words, tidied ? from + 2 : from);
  return variable?.end === (tidied ? to - 1 : to) ? variable : undefined;
}

/** As `valueIn`, but an expression is a variable that nothing sets, named as it is written. */
export function operandIn(words: string[], from: number, to: number): string | Variable {
  const value = valueIn(words, from, to);
  if (value !== undefined) return value;
  const written = words.slice(from, Math.min(to, from + 20)).map((word) => (isLiteral(word) ? `${word}'` : word));
  return plainVariable(written.join("") || "()");
}

/** Where each item of a list with commas starts and ends. */
export function itemsIn(words: string[], from: number, to: number): [from: number, to: number][] {
  const items: [number, number][] = [];
  let start = from;
  for (let at = from; at < to; at = Math.max(at + 1, afterGroup(words, at)))
    if (words[at] === ",") {
      items.push([start, at]);
      start = at + 1;
    }
  if (start < to) items.push([start, to]);
  return items;
}

/** The keywords outside parentheses, each with the place where its own parenthesis would open. */
export function optionsIn(words: string[], from: number, to: number): Map<string, number> {
  const options = new Map<string, number>();
  for (let at = from; at < to; at = Math.max(at + 1, afterGroup(words, at))) {
    const word = words[at];
    if (isName(word)) options.set(word, at + 1);
  }
  return options;
}

/** The words in the parenthesis that opens at a place. */
export function groupAt(words: string[], at: number | undefined): string[] {
  return at !== undefined && words[at] === "(" ? words.slice(at + 1, afterGroup(words, at) - 1) : [];
}

/** The name in `EXTERNAL('name')`. */
export function linkedName(words: string[], options: Map<string, number>): string | undefined {
  const at = options.get("EXTERNAL") ?? options.get("EXT");
  const name = at !== undefined && words[at] === "(" ? words[at + 1] : undefined;
  return isLiteral(name) ? name.slice(1) : undefined;
}
