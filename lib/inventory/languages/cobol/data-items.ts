/** Where a data item lies, what it holds at the start, and which other items lie over it. */
import type { Clauses, Entry } from "./data-entries";
import { clausesOf, sizeOf } from "./data-entries";
import type { Operand } from "./operands";

/** An entry with its place in the storage that was laid out. */
interface Laid {
  index: number;
  size: number;
  /** One for each occurrence. */
  starts: number[];
}

/** An item through which another's bytes can be changed. */
export interface Overlay {
  index: number;
  /** `same` has the item's very bytes, `around` has more, and `within` only some of them. */
  lies: "same" | "around" | "within";
  /** For one that lies around it: where the item's occurrences start in it, if that is known. */
  starts?: number[] | undefined;
}

export interface Item {
  /** 0 where it is not known. */
  size: number;
  /** What each occurrence holds at the start. */
  initial: string[];
  /** It may have been filled before the program starts, or by reading a file. */
  outside: boolean;
  overlays: Overlay[];
}

const MOST_BYTES = 1 << 20;
const MOST_OCCURRENCES = 10_000;
const CONDITION = 88;

/** The data items of a program. Each is known by the index of its entry. */
export class DataItems {
  private readonly parents: Int32Array;
  /** For each entry, the index after its last subordinate one. */
  private readonly ends: Int32Array;
  /** The entry of the section that each is in. */
  private readonly sections: Int32Array;
  private byName: Map<string, number[]> | undefined;
  private lookups = 0;
  /** How many places have been laid out. */
  work = 0;

  constructor(readonly entries: Entry[]) {
    const { length } = entries;
    this.parents = new Int32Array(length);
    this.ends = new Int32Array(length).fill(length);
    this.sections = new Int32Array(length);
    const open: number[] = [];
    let section = -1;
    for (let index = 0; index < length; index++) {
      const level = this.levelOf(index);
      while (open.length > 0 && this.levelOf(open.at(-1) as number) >= level) this.ends[open.pop() as number] = index;
      this.parents[index] = open.at(-1) ?? -1;
      if (level === 0) section = index;
      else open.push(index);
      this.sections[index] = section;
    }
  }

  /** The entries that an operand can mean. */
  named({ word, qualifiers }: Operand): number[] {
    return this.bearing(word.text).filter((index) => this.isIn(index, qualifiers));
  }

  /** A qualifier that names no group may be a file's. */
  isIn(index: number, qualifiers: string[]): boolean {
    return qualifiers.every(
      (name) =>
        this.around(index).some((group) => this.entries[group]?.name === name) || this.bearing(name).length === 0,
    );
  }

  /** The entries of an item's condition names. */
  conditionsOf(index: number): number[] {
    const conditions: number[] = [];
    for (let at = index + 1; this.entries[at]?.level === CONDITION; at++) conditions.push(at);
    return conditions;
  }

  clauses(index: number): Clauses {
    return clausesOf(this.entries[index] as Entry);
  }

  item(index: number): Item {
    const line = [index, ...this.around(index)];
    // Only so much is laid out as can give the item a value or lie over it.
    const root = line.findLast((each) => this.clauses(each).value || this.sharers(each).length > 1) ?? index;
    const laid: Laid[] = [];
    const image: string[] = [];
    for (const [rank, each] of this.sharers(root).entries()) this.lay(each, 0, laid, rank === 0 ? image : undefined);
    const own = laid.find((each) => each.index === index) ?? { index, size: 0, starts: [] };
    const text = image.join("");
    const above = line.slice(line.indexOf(root) + 1).map((each): Overlay => ({ index: each, lies: "around" }));
    const section = this.entries[this.sections[index] as number]?.name;
    return {
      size: own.size,
      initial:
        own.size === 0 ? [this.valueOf(index) ?? ""] : own.starts.map((start) => text.slice(start, start + own.size)),
      outside: section === "LINKAGE" || section === "FILE" || this.clauses(line.at(-1) as number).external === true,
      overlays: [
        { index, lies: "same" },
        ...laid.flatMap((each) => (each === own ? [] : this.overlay(each, own))),
        ...above,
      ],
    };
  }

  /** Where an item's occurrences start in a group that `item` did not lay out. */
  startsIn(group: number, index: number): number[] | undefined {
    const laid: Laid[] = [];
    this.lay(group, 0, laid, undefined);
    return laid.find((each) => each.index === index)?.starts.filter((start) => start < (laid[0]?.size ?? 0));
  }

  /** The first literal of an entry's VALUE clause. */
  valueOf(index: number): string | undefined {
    const { value } = this.clauses(index);
    return value?.literal ? value.text : undefined;
  }

  /** A few names are looked for, mostly, which is quicker than to index them all. */
  private bearing(name: string): number[] {
    const { entries } = this;
    if (++this.lookups === 50) {
      this.byName = new Map();
      for (const [index, entry] of entries.entries())
        if (!this.byName.get(entry.name)?.push(index)) this.byName.set(entry.name, [index]);
    }
    if (this.byName) return this.byName.get(name) ?? [];
    const found: number[] = [];
    for (let index = 0; index < entries.length; index++) if (entries[index]?.name === name) found.push(index);
    return found;
  }

  private levelOf(index: number): number {
    const { level } = this.entries[index] as Entry;
    return level > 49 && level !== CONDITION ? 1 : level;
  }

  private around(index: number): number[] {
    const groups: number[] = [];
    for (let at = this.parents[index] as number; at >= 0; at = this.parents[at] as number) groups.push(at);
    return groups;
  }

  /** An entry with those that redefine it, or that it redefines. */
  private sharers(index: number): number[] {
    const { parents, ends, entries } = this;
    let first = index;
    while (
      first > 0 &&
      entries[first - 1]?.level !== 0 &&
      parents[first] !== first - 1 &&
      this.clauses(first).redefines
    ) {
      const parent = parents[first];
      for (first--; first > 0 && parents[first] !== parent; ) first = parents[first] as number;
      this.work++;
    }
    const sharers = [first];
    for (
      let at = ends[first] as number;
      entries[at]?.level && parents[at] === parents[first] && this.clauses(at).redefines;
      at = ends[at] as number
    )
      sharers.push(at);
    return sharers;
  }

  /** Lays out an entry and those under it, adds what they hold at the start to `image`, and gives the bytes they take. */
  private lay(index: number, start: number, laid: Laid[], image: string[] | undefined, groupUsage?: string): number {
    const clauses = this.clauses(index);
    const usage = clauses.usage ?? groupUsage;
    const own: Laid = { index, size: 0, starts: [start] };
    const first = laid.push(own) - 1;
    const inner: string[] = [];
    let last = start;
    for (let at = index + 1; at < (this.ends[index] as number); at = this.ends[at] as number) {
      if (this.entries[at]?.level === CONDITION) continue;
      if (this.clauses(at).redefines) this.lay(at, last, laid, undefined, usage);
      else {
        last = start + own.size;
        own.size += this.lay(at, last, laid, image && inner, usage);
      }
    }
    own.size = Math.min(MOST_BYTES, own.size || sizeOf(clauses, usage));
    const times = Math.min(clauses.occurs ?? 1, Math.ceil(MOST_BYTES / (own.size || 1)), MOST_OCCURRENCES);
    for (const each of times > 1 ? laid.slice(first) : []) {
      const once = each.starts;
      each.starts = Array.from(
        { length: Math.min(once.length * times, MOST_OCCURRENCES) },
        (_, at) => (once[at % once.length] as number) + Math.floor(at / once.length) * own.size,
      );
      this.work += each.starts.length;
    }
    const digits =
      /^\d+$/.test(clauses.value?.text ?? "") && !usage ? clauses.value?.text.padStart(own.size, "0") : undefined;
    image?.push((this.valueOf(index) ?? digits ?? inner.join("")).padEnd(own.size).slice(0, own.size).repeat(times));
    this.work += 1 + (own.size * times) / 100;
    return own.size * times;
  }

  private overlay(other: Laid, own: Laid): Overlay[] {
    const { index } = other;
    this.work += other.starts.length + own.starts.length;
    // Both lists ascend.
    let at = 0;
    for (const start of own.starts) {
      while ((other.starts[at] ?? Number.POSITIVE_INFINITY) + other.size <= start) at++;
      const from = other.starts[at];
      if (from === undefined || from >= start + own.size) continue;
      if (from === start && other.size === own.size) return [{ index, lies: "same" }];
      if (from > start || from + other.size < start + own.size) return [{ index, lies: "within" }];
      return [
        {
          index,
          lies: "around",
          starts: own.starts.map((each) => each - from).filter((each) => each >= 0 && each < other.size),
        },
      ];
    }
    return [];
  }
}
