/**
 * A name is reported by the member that settles it, so each text has a level: 0 if the scanned member settles it, 1 if
 * a member that it takes in does so alone, and so on. `OPEN` means that whoever calls the scanned member has a say.
 */
export const OPEN = -1;

/** Where a text is written. */
export interface Place {
  level: number;
  /** The line of the scanned member that takes it in. Absent for what that member runs directly. */
  entry?: number;
  /** It is in another member, so its own lines are not to be reported. */
  foreign?: boolean;
  /** The procedure or include group. */
  name?: string;
  /** How it was reached, in words. */
  via?: string | undefined;
}

/** A stretch of text that stands for a symbol. */
export interface Substitution {
  symbol: string;
  start: number;
  end: number;
  level: number;
  /** If not, the symbol still stands there. */
  known: boolean;
}

export interface Origin {
  place: Place;
  /** Where each line starts in the text, and its number. */
  lines: { start: number; line: number }[];
  substitutions: Substitution[];
}

/** How many items at the start of a sorted list pass a test. */
function countWhile<Item>(items: Item[], test: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle] as Item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

const NONE: Substitution[] = [];

/** Text with its symbols filled in, of which any part can tell where it came from. */
export class Traced {
  constructor(
    readonly text: string,
    private readonly origin: Origin,
    private readonly start = 0,
    private readonly limit = origin.place.level,
  ) {}

  slice(start: number, end = this.text.length): Traced {
    return new Traced(this.text.slice(start, end), this.origin, this.start + start, this.limit);
  }

  /** Another text of the same length in its place. */
  reworded(text: string): Traced {
    return new Traced(text, this.origin, this.start, this.limit);
  }

  /** The part that a pattern's first group matches, if any. The pattern has the flag `d`. */
  pick(pattern: RegExp): Traced | undefined {
    const span = pattern.exec(this.text)?.indices?.[1];
    return span && this.slice(span[0], span[1]);
  }

  /** Without the blanks, quotes and brackets around it. */
  bare(): Traced {
    let [start, end] = [0, this.text.length];
    while (start < end && " \n'(".includes(this.text.charAt(start))) start++;
    while (start < end && " \n')".includes(this.text.charAt(end - 1))) end--;
    return this.slice(start, end);
  }

  /** The first values between commas. */
  values(most: number): Traced[] {
    let start = 0;
    return this.text.split(",", most).map(({ length }) => {
      start += length + 1;
      return this.slice(start - length - 1, start - 1).bare();
    });
  }

  /** The same text, where its meaning depends on something of this level too. */
  given(level: number): Traced {
    return level < this.limit ? new Traced(this.text, this.origin, this.start, level) : this;
  }

  get level(): number {
    return this.substitutions.reduce((least, { level }) => Math.min(least, level), this.limit);
  }

  /** A line of the scanned member. What a call makes of an in-stream procedure's symbols belongs to the call. */
  get line(): number {
    const { place, lines } = this.origin;
    if (place.entry !== undefined && (place.foreign || this.substitutions.length > 0)) return place.entry;
    return lines[countWhile(lines, ({ start }) => start <= this.start) - 1]?.line ?? 1;
  }

  get via(): string | undefined {
    const { place } = this.origin;
    const known = this.substitutions.filter((each) => each.known);
    if (known.length === 0) return place.via;
    return [...new Set(known.map(({ symbol }) => symbol))].join(", ") + (place.name ? ` in ${place.name}` : "");
  }

  /** The first symbol that was written here. */
  get symbol(): string | undefined {
    return this.substitutions[0]?.symbol;
  }

  /** A symbol that came to nothing counts at either edge. */
  private get substitutions(): Substitution[] {
    const all = this.origin.substitutions;
    if (all.length === 0) return NONE;
    const [from, to] = [this.start, this.start + this.text.length];
    return all
      .slice(
        countWhile(all, ({ end }) => end < from),
        countWhile(all, ({ start }) => start <= to),
      )
      .filter(({ start, end }) => start === end || (start < to && end > from));
  }
}
