/** Characters that may be searched: for any program, and for each character of its own. */
const LEAST = 4_000_000;
const A_CHARACTER = 150;
/** What an entry, a statement or a value costs beside a character. */
const STEP = 200;

/** Keeps the tracing of a program linear in its length. What is left when it is spent stays unresolved. */
export class Effort {
  private room: number;

  constructor(length: number) {
    this.room = LEAST + A_CHARACTER * length;
  }

  get spent(): boolean {
    return this.room < 0;
  }

  characters(count: number): void {
    this.room -= count;
  }

  steps(count: number): void {
    this.room -= count * STEP;
  }
}
