import type { Token } from "./rexx-clauses";
import { gapFor, wordingOf } from "./wording";

const MOST_VALUES = 200;
const MOST_RECENT = 30;
const LONGEST = 2000;

/** The elements of a stem are not told apart, unless by numbers. */
const stemOf = (name: string): string => name.slice(0, name.indexOf(".") + 1 || name.length);
const isNumbered = (name: string): boolean => /\.\d{1,9}$/.test(name);

export interface Assignment {
  name: string;
  tokens: Token[];
  from: number;
  /** It is run only in some cases. */
  conditional: boolean;
  /** The one before it in a run of clauses that nothing enters or interrupts. */
  previous: Assignment | undefined;
  wording?: string;
}

function wordingIn(assignment: Assignment): string {
  assignment.wording ??= wordingOf(assignment.tokens, assignment.from);
  return assignment.wording;
}

/** What a variable holds after a run of assignments, if they settle it. */
export function wordingAfter(last: Assignment | undefined, name: string): string | undefined {
  const gap = gapFor(name);
  let wording = gap;
  for (let each = last, count = 0; each && count < MOST_RECENT; each = each.previous, count++) {
    if (stemOf(each.name) !== stemOf(name)) continue;
    if (each.conditional || each.name !== name || wording.length > LONGEST) return undefined;
    const value = wordingIn(each);
    wording = wording.replace(gap, () => value);
    if (!wording.includes(gap)) return wording;
  }
  return undefined;
}

/** What an exec's variables are set to, whatever the order in which its clauses are run. */
export class Variables {
  private readonly assignments = new Map<string, Assignment[]>();
  private readonly unknown = new Set<string>();

  assign(assignment: Assignment): void {
    const stem = stemOf(assignment.name);
    const known = this.assignments.get(stem);
    if (!known) this.assignments.set(stem, [assignment]);
    else if (known.length < MOST_VALUES) known.push(assignment);
    else this.unknown.add(stem);
  }

  /** For one that is parsed, counted or read. */
  change(name: string): void {
    this.unknown.add(stemOf(name));
  }

  isSet(name: string): boolean {
    return this.assignments.has(stemOf(name)) || this.unknown.has(stemOf(name));
  }

  /** A value that is not known is the variable's own gap. One that no clause sets may be set by a service. */
  wordingsOf(name: string): string[] {
    const stem = stemOf(name);
    const wordings = (this.assignments.get(stem) ?? [])
      .filter((each) => each.name === name || !isNumbered(each.name) || !isNumbered(name))
      .map(wordingIn);
    if (wordings.length === 0 || this.unknown.has(stem)) wordings.push(gapFor(name));
    return [...new Set(wordings)];
  }
}
