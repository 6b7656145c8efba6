import type { FindingCode, Remark } from "@/lib/findings";

type Describe = (count: number, line: number) => Remark;

/** Gathers what recurs from line to line into one remark, with a count and the first line. */
export class Tally {
  private readonly entries = new Map<string, { count: number; line: number; describe: Describe }>();

  /** `describe` is kept from the first occurrence of a key. */
  add(key: FindingCode | `${FindingCode}:${string}`, line: number, describe: Describe): void {
    const entry = this.entries.get(key);
    if (entry) entry.count++;
    else this.entries.set(key, { count: 1, line, describe });
  }

  /** Counts further occurrences of what has been added. */
  addMore(key: FindingCode, count: number): void {
    const entry = this.entries.get(key);
    if (entry) entry.count += count;
  }

  has(key: FindingCode): boolean {
    return this.entries.has(key);
  }

  /** The remarks so far, after which the tally starts again. */
  drain(): Remark[] {
    if (this.entries.size === 0) return [];
    const remarks = [...this.entries.values()].map(({ count, line, describe }) => ({
      line,
      count,
      ...describe(count, line),
    }));
    this.entries.clear();
    return remarks;
  }
}
