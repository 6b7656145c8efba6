/** Readers load eight bytes at a time, which may reach past the last one. */
const SLACK = 16;

/** The bytes of a stream that are read but not yet consumed, always contiguous. */
export class ByteWindow {
  bytes: Uint8Array = new Uint8Array(SLACK);
  view: DataView = new DataView(this.bytes.buffer);
  start = 0;
  end = 0;
  private consumed = 0;

  get length(): number {
    return this.end - this.start;
  }

  /** Where `start` lies in the stream. */
  get offset(): number {
    return this.consumed + this.start;
  }

  append(chunk: Uint8Array): void {
    if (this.end + chunk.length + SLACK > this.bytes.length) this.makeRoom(chunk.length);
    this.bytes.set(chunk, this.end);
    this.end += chunk.length;
  }

  /** The unconsumed bytes, valid until the next `append`. */
  rest(): Uint8Array {
    return this.bytes.subarray(this.start, this.end);
  }

  private makeRoom(extra: number): void {
    const length = this.length;
    const needed = length + extra + SLACK;
    if (needed > this.bytes.length) {
      const rest = this.rest();
      this.bytes = new Uint8Array(Math.ceil(needed * 1.5));
      this.view = new DataView(this.bytes.buffer);
      this.bytes.set(rest);
    } else {
      this.bytes.copyWithin(0, this.start, this.end);
    }
    this.consumed += this.start;
    this.start = 0;
    this.end = length;
  }
}

export function bytesOf(view: DataView, start: number, end: number): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset + start, end - start);
}

/** Every offset at which `needle` stands in `bytes`. */
export function offsetsOf(bytes: Uint8Array, needle: Uint8Array): number[] {
  const offsets: number[] = [];
  const first = needle[0];
  if (first === undefined) return offsets;
  for (let at = bytes.indexOf(first); at >= 0; at = bytes.indexOf(first, at + 1)) {
    let matched = 1;
    while (matched < needle.length && bytes[at + matched] === needle[matched]) matched++;
    if (matched === needle.length) offsets.push(at);
  }
  return offsets;
}
