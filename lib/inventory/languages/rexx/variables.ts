import type { Token } from "./rexx-clauses";
import { gapFor, wordingOf } from "./wording";

const MOST_VALUES = 200;

/** The elements of a stem are not told apart. */
const stemOf = (name: string): string => name.slice(0, name.indexOf(".") + 1 || name.length);

/** What an exec's variables are set to, whatever the order in which its clauses are run. */
export class Variables {
  private readonly expressions = new Map<string, [tokens: Token[], from: number][]>();
  private readonly unknown = new Set<string>();
  private readonly worded = new Map<string, string[]>();

  assign(name: string, tokens: Token[], from: number): void {
    const known = this.expressions.get(stemOf(name));
    if (known) known.push([tokens, from]);
    else this.expressions.set(stemOf(name), [[tokens, from]]);
  }

  /** For one that is parsed, counted or read. */
  change(name: string): void {
    this.unknown.add(stemOf(name));
  }

  isSet(name: string): boolean {
    return this.expressions.has(stemOf(name)) || this.unknown.has(stemOf(name));
  }

  /** A value that is not known is the variable's own gap. One that no clause sets may be set by a service. */
  wordingsOf(name: string): string[] {
    const stem = stemOf(name);
    let wordings = this.worded.get(name);
    if (wordings) return wordings;
    const expressions = this.expressions.get(stem) ?? [];
    // `A.1` is not what is assigned to `A.2`.
    const other = (target = ""): boolean => target !== name && /\.\d+$/.test(target) && /\.\d+$/.test(name);
    wordings = expressions
      .slice(0, MOST_VALUES)
      .filter(([tokens, from]) => !other(tokens[from - 2]?.text))
      .map(([tokens, from]) => wordingOf(tokens, from));
    if (wordings.length === 0 || expressions.length > MOST_VALUES || this.unknown.has(stem))
      wordings.push(gapFor(name));
    wordings = [...new Set(wordings)];
    this.worded.set(name, wordings);
    return wordings;
  }
}
