import { OWN_TRANSACTION } from "@/lib/inventory/languages/cics-commands";
/** Follows VALUE clauses, tables and MOVEs to the names that a data item can hold. */
import { AlwaysSet, Procedure } from "./always-set";
import type { Use } from "./cobol-text";
import type { Part } from "./copied-texts";
import type { Entry } from "./data-entries";
import { dataDivisionOf, entriesOf } from "./data-entries";
import type { Item, Overlay } from "./data-items";
import { DataItems } from "./data-items";
import { Effort } from "./effort";
import { hasStatements, writesBefore, writesNear } from "./find-writes";
import type { Operand } from "./operands";
import type { Word } from "./split-words";
import type { Write } from "./writes";
import { writesOf } from "./writes";

export interface Values {
  names: Set<string>;
  /** Names that the program may alter in part before it uses them. */
  patterns: Set<string>;
  /** It may also hold what the source does not settle. */
  open: boolean;
}

/** What is known of one item, apart from the items that are moved to it. */
interface Facts {
  item: Item;

  /** Each with the places in it that land in the item. */
  sources: { operand: Operand; starts: number[] }[];
  written: boolean;
  /** Some of its bytes are set on their own. */
  altered: boolean;
  open: boolean;
  /** It is a pointer that is set to a program's entry. */
  points: boolean;
}

const DEEPEST = 12;

const only = (names: string[], open: boolean): Values => ({ names: new Set(names), patterns: new Set(), open });
const nothing = (open: boolean): Values => only([], open);

export class Tracer {
  private readonly items: DataItems;
  private readonly procedures: Part[];
  private readonly facts = new Map<number, Facts>();
  private readonly writes = new Map<string, Write[]>();
  private readonly alwaysSet = new Map<number, AlwaysSet>();
  private procedure: Procedure | undefined;
  private readonly effort: Effort;

  /** The first part is the member's own text. */
  constructor(private readonly parts: Part[]) {
    this.effort = new Effort((parts[0] as Part).text.lines.text.length);
    this.items = new DataItems(entriesOf(parts[0] as Part), this.effort);
    this.procedures = parts.filter(hasStatements);
  }

  /** What the item of a use can hold when its statement is reached. `use` has its names as they read in the program. */
  valuesAt(part: Part, use: Use, written: Use): Values {
    const indexes = this.effort.spent ? [] : this.items.named(use);
    const [index] = indexes;
    if (index === undefined) return nothing(true);
    const facts = this.factsOf(index);
    if (indexes.length > 1 || !facts.written) return this.valuesOf(use, []);
    if (facts.points) return nothing(facts.open);

    const last = writesBefore(part, written).find(({ target }) => this.overlayOf(index, target));
    const plain = last && [use, last.target].every(({ part }) => part === undefined) && facts.item.initial.length === 1;
    if (plain && typeof last.source === "object" && this.overlayOf(index, last.target)?.lies === "same")
      return this.cut(this.valuesOf(last.source, []), [0], facts.item.size);
    const placeholder =
      !part.copied &&
      facts.item.initial.some((value) => value.trim() !== "") &&
      facts.item.initial.length === 1 &&
      this.isAlwaysSet(index, use);
    return this.valuesOf(use, [], placeholder);
  }

  private overlayOf(index: number, target: Operand): Overlay | undefined {
    const { items } = this;
    this.effort.steps(this.factsOf(index).item.overlays.length / 10);
    const means = (at: number): boolean =>
      items.entries[at]?.name === target.word.text && items.isIn(at, target.qualifiers);
    return this.factsOf(index).item.overlays.find(
      (overlay) => means(overlay.index) || items.conditionsOf(overlay.index).some(means),
    );
  }

  private isAlwaysSet(index: number, { word }: Use): boolean {
    const { text } = this.parts[0] as Part;
    this.procedure ??= new Procedure(text.lines, dataDivisionOf(text).procedure);
    const sets = (statement: Word[]): boolean =>
      writesOf(statement).some(({ target, source }) => source !== "passed" && this.overlayOf(index, target));
    const analysis = this.alwaysSet.get(index) ?? new AlwaysSet(this.procedure, sets);
    this.alwaysSet.set(index, analysis);
    const always = analysis.before(word);
    this.effort.steps(analysis.work / 4);
    analysis.work = 0;
    return always;
  }

  private writesTo(index: number): Write[] {
    const { name } = this.items.entries[index] as Entry;
    if (name === "FILLER" || name === "") return [];
    if (!this.writes.has(name)) {
      this.writes.set(
        name,
        this.procedures.flatMap((part) => writesNear(part, name)),
      );
      for (const { text, replace } of this.procedures)
        this.effort.characters(
          text.lines.text.length * (replace?.inserts.some((each) => name.includes(each)) ? 20 : 1),
        );
    }
    const writes = this.writes.get(name) ?? [];
    this.effort.steps(writes.length);
    return writes.filter(({ target }) => this.items.isIn(index, target.qualifiers));
  }

  private factsOf(index: number): Facts {
    const { items } = this;
    const known = this.facts.get(index);
    if (known) return known;
    const item = items.item(index);
    const facts: Facts = { item, sources: [], written: false, altered: false, open: item.outside, points: false };
    this.facts.set(index, facts);
    for (const overlay of item.overlays) {
      facts.open ||= this.effort.spent;
      if (this.effort.spent) break;
      for (const write of this.writesTo(overlay.index)) {
        // What is moved to a whole record from another is seldom known, so only a literal is worth laying the record out for.
        if (overlay.lies === "around" && typeof write.source === "object" && write.source.word.literal)
          overlay.starts ??= items.startsIn(overlay.index, index);
        this.note(facts, overlay, write);
      }
      for (const condition of items.conditionsOf(overlay.index))
        for (const { target, source } of this.writesTo(condition)) {
          const word = items.clauses(condition).value;
          if (source === "true" && word?.literal)
            this.note(facts, overlay, { target, source: { word, qualifiers: [] } });
        }
    }
    return facts;
  }

  private note(facts: Facts, { lies, starts }: Overlay, { target, source }: Write): void {
    if (source === "blank" || (source === "passed" && lies !== "same")) return;
    facts.written = true;
    const partly =
      lies === "within" ||
      (lies === "same" &&
        target.part !== undefined &&
        (target.part?.start !== 0 || (target.part.end ?? facts.item.size) < facts.item.size));
    const places = lies === "same" ? [0] : target.part === undefined ? starts : undefined;
    if (partly) facts.altered = true;
    if (source === "entry") facts.points = true;
    else if (partly || typeof source !== "object" || !places) facts.open = true;
    else facts.sources.push({ operand: source, starts: places });
  }

  /** The pieces of values that start at some places, and fill an item of a size. */
  private cut({ names, patterns, open }: Values, starts: number[], size: number): Values {
    const pieces = (values: Set<string>): Set<string> =>
      new Set(
        [...values].flatMap((value) => starts.map((start) => value.slice(start, size ? start + size : undefined))),
      );
    this.effort.steps((names.size + patterns.size + 1) * starts.length);
    return { names: pieces(names), patterns: pieces(patterns), open };
  }

  /** `around` has the items that are being followed already. */
  private valuesOf(operand: Operand, around: number[], withoutInitial = false): Values {
    const { word, part, occurrence } = operand;
    if (word.literal) return only([word.text], false);
    if (word.text === OWN_TRANSACTION) return nothing(false);
    const indexes = this.effort.spent ? [] : this.items.named(operand);
    if (indexes.length === 0 || part === null || around.length > DEEPEST) return nothing(true);
    const values = nothing(false);
    for (const index of indexes.filter((each) => !around.includes(each))) {
      if (this.effort.spent) return { ...values, open: true };
      const { item, sources, altered, open } = this.factsOf(index);
      const initial = withoutInitial
        ? []
        : occurrence === undefined
          ? item.initial
          : item.initial.slice(occurrence, occurrence + 1);
      const all = [
        only(initial, open),
        ...sources.map(({ operand, starts }) =>
          this.cut(this.valuesOf(operand, [...around, index]), starts, item.size),
        ),
      ];
      this.effort.steps(1 + initial.length);
      for (const each of all) {
        values.open ||= each.open;
        for (const name of each.names) (altered ? values.patterns : values.names).add(name);
        for (const name of each.patterns) values.patterns.add(name);
      }
      // An item that nothing here fills is filled where the source does not show it.
      values.open ||= sources.length === 0 && initial.every((value) => value.trim() === "");
    }
    return part ? this.cut(values, [part.start], part.end === undefined ? 0 : part.end - part.start) : values;
  }
}
