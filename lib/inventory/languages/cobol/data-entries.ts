import type { CobolLines } from "./cobol-lines";
import type { CobolText } from "./cobol-text";
import { CobolWords } from "./cobol-words";
import type { Part } from "./copied-texts";
import type { Replacer } from "./replacing";
import type { Word } from "./split-words";
import { is } from "./split-words";

/** What is read of a data description entry. */
export interface Clauses {
  picture?: string;
  usage?: string;
  value?: Word;
  occurs?: number;
  redefines?: boolean;
  separateSign?: boolean;
  external?: boolean;
}

/** A data description entry, or with level 0 the header of a section. Its clauses are read only if they are asked for. */
export interface Entry {
  level: number;
  name: string;
  offset: number;
  lines: CobolLines;
  replace?: Replacer | undefined;
  clauses?: Clauses | undefined;
}

/** With every field, so that V8 sees one shape. */
function entryAt(level: number, name: string, offset: number, lines: CobolLines, replace?: Replacer): Entry {
  return { level, name, offset, lines, replace, clauses: undefined };
}

const HEAD = String.raw`[ \t]*(?:(\d\d?)(?:[ \t]+([^\s.]+)|\.)|(FILE|LINKAGE|WORKING-STORAGE|LOCAL-STORAGE) +SECTION|(PROCEDURE) +DIVISION)`;
const FIXED = new RegExp(String.raw`^(?:[^\n\t]{6} |[^\n\t*]{0,6}\t)${HEAD}`, "gim");
const FREE = new RegExp(`^${HEAD}`, "gim");
/** A clause that goes on in the next line may start it with a number. */
const NO_NAME = /^(?:[\d,]+|TIMES|THRU|THROUGH|TO|DEPENDING|INDEXED|CHARACTERS|RECORDS)$/;
const USAGE =
  /^(?:COMP(?:UTATIONAL)?(?:-[1-6X])?|BINARY|PACKED-DECIMAL|(?:PROCEDURE-|FUNCTION-|PROGRAM-)?POINTER|INDEX)$/;
const CLAUSE = /^(?:PIC|PICTURE|VALUES?|OCCURS|REDEFINES|USAGE|SIGN|SYNC|JUST|BLANK|EXTERNAL|GLOBAL)$/;
const LONGEST_ENTRY = 200;

/** A text's entries, and where its statements begin. */
export interface DataDivision {
  entries: Entry[];
  procedure: number;
}

const divisions = new WeakMap<CobolText, DataDivision>();

export function dataDivisionOf(text: CobolText): DataDivision {
  const known = divisions.get(text);
  if (known) return known;
  const { lines } = text;
  const entries: Entry[] = [];
  let procedure: number | undefined;
  const head = lines.free ? FREE : FIXED;
  head.lastIndex = 0;
  for (let found = head.exec(lines.text); found; found = head.exec(lines.text)) {
    const name = (found[2] ?? found[3] ?? "FILLER").toUpperCase();
    if (found[4]) procedure ??= found.index;
    else if (!NO_NAME.test(name)) entries.push(entryAt(Number(found[1] ?? 0), name, found.index, lines));
    if (found[4] && text.programIds.length <= 1) break;
  }
  const division = { entries, procedure: procedure ?? 0 };
  divisions.set(text, division);
  return division;
}

/** The entries of a text with those of its copybooks among them, as the compiler sees them. */
export function entriesOf({ text, inner, replace }: Part, all: Entry[] = []): Entry[] {
  let next = 0;
  const copyUpTo = (offset: number): void => {
    for (let copy = inner[next]; copy && copy.offset < offset; copy = inner[++next]) entriesOf(copy.part, all);
  };
  for (const entry of dataDivisionOf(text).entries) {
    copyUpTo(entry.offset);
    const { level, name, offset, lines } = entry;
    all.push(
      replace ? entryAt(level, replace({ text: name, literal: false, line: 0 }).text, offset, lines, replace) : entry,
    );
  }
  copyUpTo(Number.POSITIVE_INFINITY);
  return all;
}

function readClauses({ lines, offset, replace }: Entry): Clauses {
  const reader = new CobolWords(lines);
  reader.skipTo(offset, 0);
  const words: Word[] = [];
  for (let word = reader.next(); word && !is(word, ".") && words.length < LONGEST_ENTRY; word = reader.next())
    words.push(replace?.(word) ?? word);
  const clauses: Clauses = {};
  for (const [at, { text, literal }] of words.entries()) {
    if (literal) continue;
    const rest = (): Word[] => words.slice(at + (is(words[at + 1], "IS") || is(words[at + 1], "ARE") ? 2 : 1));
    if (text === "PIC" || text === "PICTURE") {
      const picture = rest();
      const end = picture.findIndex(
        (word) =>
          word.literal ||
          CLAUSE.test(word.text) ||
          USAGE.test(word.text) ||
          /^(DISPLAY|NATIONAL|LEADING|TRAILING)$/.test(word.text),
      );
      clauses.picture = picture
        .slice(0, end < 0 ? undefined : end)
        .map((word) => word.text)
        .join("");
    } else if (text === "VALUE" || text === "VALUES") clauses.value = rest()[0];
    else if (text === "OCCURS") clauses.occurs = Number(words[at + (is(words[at + 2], "TO") ? 3 : 1)]?.text) || 1;
    else if (text === "REDEFINES") clauses.redefines = true;
    else if (text === "SEPARATE") clauses.separateSign = true;
    else if (text === "EXTERNAL") clauses.external = true;
    else if (USAGE.test(text)) clauses.usage = text;
  }
  return clauses;
}

export function clausesOf(entry: Entry): Clauses {
  entry.clauses ??= readClauses(entry);
  return entry.clauses;
}

/** The bytes that one occurrence of an elementary item takes. `usage` may be its group's. */
export function sizeOf({ picture = "", separateSign }: Clauses, usage = ""): number {
  let positions = 0;
  for (const [, symbol = "", times] of picture.matchAll(/(.)(?:\((\d+)\))?/g))
    if (!"SVP".includes(symbol)) positions += Number(times ?? 1) * ("NG".includes(symbol) ? 2 : 1);
  if (/-3$|^PACKED/.test(usage)) return Math.floor(positions / 2) + 1;
  if (/-2$|^PROCEDURE/.test(usage)) return 8;
  if (/-1$|POINTER|INDEX/.test(usage)) return 4;
  if (usage) return positions <= 4 ? 2 : positions <= 9 ? 4 : 8;
  return positions + Number(separateSign ?? false);
}
