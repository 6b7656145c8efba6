import { CODES, type CodeBook, CodeQueue, FIRST_ENTRY } from "./code-queue";

const BLANK = 0x40 + 1;

/** PACK: an entry is a parent code and one symbol more. At the start they are ever longer runs of blanks. */
export class Pack implements CodeBook {
  private readonly parents = new Uint16Array(CODES);
  private readonly symbols = new Uint16Array(CODES).fill(BLANK);
  private readonly queue = new CodeQueue();
  private readonly string = new Uint16Array(CODES);
  /** The entry that waits for its symbol, which is the first of the next code's string. */
  private open = 0;

  constructor() {
    for (let code = CODES - 1; code >= FIRST_ENTRY; code--) {
      this.parents[code] = code === FIRST_ENTRY ? BLANK : code - 1;
      this.queue.add(code);
    }
  }

  expand(code: number): Uint16Array | undefined {
    const { parents, symbols, queue, string } = this;
    const reused = queue.front;
    queue.renew(reused);
    let at = CODES;
    let part = code;
    for (; part >= FIRST_ENTRY; part = parents[part] as number) {
      // An entry cannot be made of itself.
      if (part === reused || at === 1) return undefined;
      string[--at] = symbols[part] as number;
      queue.renew(part);
    }
    string[--at] = part;
    symbols[this.open] = part;
    if (code === this.open) string[CODES - 1] = part;
    parents[reused] = code;
    this.open = reused;
    return string.subarray(at);
  }
}
