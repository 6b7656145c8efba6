/** TERSE's codes have 12 bits: 0 ends the data, 1 to 256 are the bytes, 257 parts records, and the rest are entries. */
export const CODES = 4096;
export const MARK = 257;
export const FIRST_ENTRY = 258;

/** Turns codes into the bytes and marks that they stand for, as codes up to `MARK`. */
export interface CodeBook {
  /** The string is valid until the next call. Gives nothing for a code that no sound file has here. */
  expand(code: number): Uint16Array | undefined;
}

/** The entries that can be used again, the one that has waited longest first. */
export class CodeQueue {
  /** A ring through 0. */
  private readonly next = new Uint16Array(CODES);
  private readonly previous = new Uint16Array(CODES);

  /** 0 if it is empty. */
  get front(): number {
    return this.next[0] as number;
  }

  add(code: number): void {
    const last = this.previous[0] as number;
    this.next[last] = code;
    this.previous[code] = last;
    this.next[code] = 0;
    this.previous[0] = code;
  }

  remove(code: number): void {
    const [before, after] = [this.previous[code] as number, this.next[code] as number];
    this.next[before] = after;
    this.previous[after] = before;
  }

  renew(code: number): void {
    this.remove(code);
    this.add(code);
  }
}
