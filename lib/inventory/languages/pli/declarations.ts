import { DEEPEST_STRUCTURE, groupAt, itemsIn, plainVariable, UNQUALIFIED } from "./expressions";
import type { Outline } from "./outline";
import { append } from "./outline";
import type { Statement } from "./pli-statements";
import { afterGroup, isLiteral, isName, isNumber } from "./pli-statements";

const [ENTRY, STORED, SHARED, EXTERNAL, BUILTIN, TYPED, UNION] = [1, 2, 4, 8, 16, 32, 64];

function attributes(meanings: [number, string][]): Map<string, number> {
  return new Map(meanings.flatMap(([meaning, names]) => names.split(" ").map((name) => [name, meaning] as const)));
}

/** An entry that has storage is a variable. */
const ATTRIBUTES = attributes([
  [ENTRY, "ENTRY RETURNS OPTIONS REDUCIBLE IRREDUCIBLE"],
  [STORED, "VARIABLE AUTOMATIC AUTO STATIC CONTROLLED CTL INITIAL INIT ALIGNED UNALIGNED UNAL DIMENSION DIM"],
  [STORED | SHARED, "BASED DEFINED DEF PARAMETER PARM"],
  [EXTERNAL, "EXTERNAL EXT"],
  [BUILTIN, "BUILTIN"],
  [TYPED, "TYPE"],
  [UNION, "UNION CELL"],
]);
const NAMING = new Set(["LIKE", "DEF", "DEFINED", "TYPE", "HANDLE", "ORDINAL", ".", "->"]);
const DEEPEST_FACTORING = 15;

/** A declared name, with its own attributes and those that are factored out. */
interface Item {
  name: string;
  level: number;
  meaning: number;
  linked?: string | undefined;
  /** Where the parentheses of these attributes open. */
  initial?: number;
  generic?: number;
  /** The variable that it is laid over. */
  over?: string | undefined;
}

function readAttributes(words: string[], from: number, to: number, items: Item[]): void {
  const found: Omit<Item, "name" | "level"> = { meaning: words[from] === "(" ? STORED : 0 };
  for (let at = from; at < to; at = Math.max(at + 1, afterGroup(words, at))) {
    const word = words[at] as string;
    // What follows these is a name, and no word is reserved.
    if (at > from && NAMING.has(words[at - 1] as string)) continue;
    const meaning = ATTRIBUTES.get(word) ?? 0;
    const inside = words[at + 1] === "(" ? words[at + 2] : undefined;
    found.meaning |= meaning;
    if (meaning === EXTERNAL && isLiteral(inside)) found.linked = inside.slice(1);
    else if (word === "INIT" || word === "INITIAL" || word === "VALUE") found.initial = at + 1;
    else if (word === "GENERIC") found.generic = at + 1;
    else if (word === "DEF" || word === "DEFINED") found.over = inside ?? words[at + 1];
    else if (word === "BASED" && inside === "ADDR") found.over = words[at + 4];
  }
  for (const item of items) Object.assign(item, found, { meaning: item.meaning | found.meaning });
}

function readItems(words: string[], from: number, to: number, outerLevel: number, depth: number): Item[] {
  const all: Item[] = [];
  for (const [start, end] of itemsIn(words, from, to)) {
    const at = isNumber(words[start]) ? start + 1 : start;
    const level = at > start ? Number(words[start]) : outerLevel;
    const after = Math.max(at + 1, afterGroup(words, at));
    const factored = words[at] === "(" && depth < DEEPEST_FACTORING;
    const items = factored
      ? readItems(words, at + 1, after - 1, level, depth + 1)
      : [{ name: words[at] ?? "", level, meaning: 0 }];
    readAttributes(words, after, end, items);
    for (const item of items) all.push(item);
  }
  return all;
}

/** More values than any table of names has. They are not copied for each name of a factored list. */
const MOST_VALUES = 100_000;

/** Notes what a DECLARE statement declares from a word on. `parameters` are those of the procedure that it is in. */
export function readDeclaration(
  { words, lines }: Statement,
  from: number,
  parameters: ReadonlySet<string> | undefined,
  outline: Outline,
): void {
  const open: { level: number; path: string[]; shared: boolean }[] = [];
  let room = MOST_VALUES;
  for (const { name, level, meaning, linked, initial, generic, over } of readItems(words, from, words.length, 1, 0)) {
    while ((open.at(-1)?.level ?? -1) >= level) open.pop();
    const parent = open.at(-1);
    const qualifiers = parent?.path ?? UNQUALIFIED;
    const passed = level <= 1 && parameters?.has(name) === true;
    const shared = passed || parent?.shared === true || (meaning & (SHARED | EXTERNAL | UNION)) !== 0;
    if (open.length < DEEPEST_STRUCTURE) open.push({ level, path: [...qualifiers, name], shared });
    if (!isName(name)) continue;

    const listed = room > 0 ? groupAt(words, generic ?? initial) : [];
    room -= listed.length;
    if (room <= 0) outline.whole = false;
    if (generic !== undefined)
      outline.generics.set(
        name,
        itemsIn(listed, 0, listed.length).map(([at]) => listed[at] as string),
      );
    else if (meaning & ENTRY && !(meaning & STORED) && !passed && level <= 1) outline.entries.set(name, linked ?? name);
    else if (meaning & (ENTRY | BUILTIN | TYPED) || passed) outline.callable.add(name);
    if (generic !== undefined || meaning & BUILTIN) continue;

    append(outline.fields, name, { qualifiers, shared });
    if (isName(over)) outline.assign(plainVariable(over), plainVariable(name));
    // Anything but literals, names and repetition factors makes an expression.
    const computed = listed.some((word) => !isLiteral(word) && !/^[(),*\w]/.test(word));
    if (computed) outline.assign({ name, qualifiers }, undefined);
    for (const word of listed) {
      if (isName(word)) outline.use(word, lines[initial ?? 0] as number);
      if (!computed && (isName(word) || isLiteral(word)))
        outline.assign({ name, qualifiers }, isLiteral(word) ? word.slice(1) : plainVariable(word));
    }
  }
}
