import { CODES, type CodeBook, CodeQueue, FIRST_ENTRY } from "./code-queue";

/** Pairs of pairs could stand for more bytes than any disk holds. */
const LONGEST_STRING = 64 * 1024;

/** SPACK: an entry is two codes that followed each other. One that is no part of another can be used again. */
export class Spack implements CodeBook {
  private readonly lefts = new Uint16Array(CODES);
  private readonly rights = new Uint16Array(CODES);
  private readonly uses = new Uint16Array(CODES);
  private readonly lengths = new Float64Array(CODES).fill(1);
  private readonly queue = new CodeQueue();
  private readonly waiting = new Uint16Array(CODES);
  private readonly string = new Uint16Array(LONGEST_STRING);
  private unused = FIRST_ENTRY;
  private previous = 0;

  expand(code: number): Uint16Array | undefined {
    const { lefts, rights, waiting, string, previous } = this;
    if (code >= this.unused || (this.lengths[code] as number) > LONGEST_STRING) return undefined;
    let length = 0;
    waiting[0] = code;
    for (let depth = 1; depth > 0; ) {
      let part = waiting[--depth] as number;
      for (; part >= FIRST_ENTRY; part = lefts[part] as number) waiting[depth++] = rights[part] as number;
      string[length++] = part;
    }
    this.previous = code;
    return previous === 0 || this.enter(previous, code) ? string.subarray(0, length) : undefined;
  }

  private enter(left: number, right: number): boolean {
    const { lefts, rights, lengths, queue } = this;
    const reuses = this.unused === CODES;
    const entry = reuses ? queue.front : this.unused++;
    if (entry === 0 || entry === left || entry === right) return false;
    if (reuses) {
      queue.remove(entry);
      this.release(lefts[entry] as number);
      this.release(rights[entry] as number);
    }
    this.use(left);
    this.use(right);
    lefts[entry] = left;
    rights[entry] = right;
    lengths[entry] = (lengths[left] as number) + (lengths[right] as number);
    queue.add(entry);
    return true;
  }

  private use(code: number): void {
    if (code >= FIRST_ENTRY && (this.uses[code] as number)++ === 0) this.queue.remove(code);
  }

  private release(code: number): void {
    if (code >= FIRST_ENTRY && --(this.uses[code] as number) === 0) this.queue.add(code);
  }
}
