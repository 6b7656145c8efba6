import { groupAt, itemsIn, linkedName, optionsIn } from "./expressions";
import type { Outline } from "./outline";
import { isName } from "./pli-statements";

interface Block {
  labels: string[];
  /** How many procedures are open, this one included. */
  depth: number;
  /** Those of the innermost procedure. */
  parameters: Set<string> | undefined;
}

/** Follows how a member's blocks nest, which tells an external procedure from an internal one. */
export class Blocks {
  private readonly open: Block[] = [];
  private readonly labelled = new Map<string, number>();
  /** What the package makes known, and under which names. Without a list, it is all. */
  private exported: Map<string, string | undefined> | undefined;

  private loadable = false;

  constructor(private readonly outline: Outline) {}

  get depth(): number {
    return this.open.at(-1)?.depth ?? 0;
  }

  get parameters(): Set<string> | undefined {
    return this.open.at(-1)?.parameters;
  }

  /** For DO, SELECT and BEGIN. */
  begin(labels: string[], depth = this.depth, parameters = this.parameters): void {
    this.open.push({ labels, depth, parameters });
    for (const label of labels) this.labelled.set(label, (this.labelled.get(label) ?? 0) + 1);
  }

  /** An END with a label closes all blocks up to the one that has it. */
  end(label: string | undefined): void {
    const before = this.labelled.get(label ?? "") ?? 0;
    do for (const each of this.open.pop()?.labels ?? []) this.labelled.set(each, (this.labelled.get(each) ?? 1) - 1);
    while (before > 0 && this.labelled.get(label ?? "") === before);
  }

  /** A PROCESS statement starts another compilation. */
  restart(): void {
    this.open.length = 0;
    this.labelled.clear();
    this.exported = undefined;
    this.outline.standsAlone = true;
  }

  /** After the last statement. A main procedure that has no END is a heading for others to include. */
  finish(): void {
    const { outline } = this;
    outline.heading = this.depth > 0;
    // A procedure cannot be the include of its own name.
    const externals = new Set(outline.externals);
    outline.standsAlone ||=
      (this.loadable && !outline.heading) || outline.includes.some(({ name }) => externals.has(name));
  }

  /** In these three, `from` is the place after the keyword. */
  package(labels: string[], words: string[], from: number): void {
    this.restart();
    this.begin(labels);
    const listed = groupAt(words, optionsIn(words, from, words.length).get("EXPORTS"));
    if (!isName(listed[0])) return;
    this.exported = new Map();
    for (const [start, end] of itemsIn(listed, 0, listed.length))
      this.exported.set(listed[start] as string, linkedName(listed, optionsIn(listed, start + 1, end)));
  }

  procedure(labels: string[], words: string[], from: number): void {
    // The branches of a %IF may each head the same procedure.
    if (this.open.at(-1)?.labels[0] !== labels[0]) this.begin(labels, this.depth + 1, new Set());
    this.entry(labels, words, from);
  }

  entry(labels: string[], words: string[], from: number): void {
    const { outline, exported } = this;
    for (const word of groupAt(words, from)) this.parameters?.add(word);
    for (const label of labels) outline.procedures.add(label);
    if (this.depth !== 1) return;
    const options = optionsIn(words, from, words.length);
    const given = groupAt(words, options.get("OPTIONS"));
    this.loadable ||= given.includes("MAIN") || given.includes("FETCHABLE");
    for (const label of labels)
      if (!exported || exported.has(label))
        outline.externals.push(exported?.get(label) ?? linkedName(words, options) ?? label);
  }
}
