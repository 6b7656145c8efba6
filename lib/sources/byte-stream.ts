/** Takes a stream's bytes by number. */
export class ByteStream {
  private readonly chunks: AsyncIterator<Uint8Array>;
  private rest: Uint8Array = new Uint8Array();
  /** The bytes taken so far. */
  offset = 0;

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  /** From one to `most` bytes, valid until the next call. None at the stream's end. */
  async some(most: number): Promise<Uint8Array> {
    while (this.rest.length === 0) {
      const next = await this.chunks.next();
      if (next.done) break;
      this.rest = next.value;
    }
    const taken = this.rest.subarray(0, most);
    this.rest = this.rest.subarray(taken.length);
    this.offset += taken.length;
    return taken;
  }

  /** Throws if there are fewer. */
  async *next(count: number): AsyncGenerator<Uint8Array> {
    for (let left = count; left > 0; ) {
      const bytes = await this.some(left);
      if (bytes.length === 0) throw new Error("it stops before its end mark");
      left -= bytes.length;
      yield bytes;
    }
  }

  async read(count: number): Promise<Buffer> {
    const copy = Buffer.allocUnsafe(count);
    let at = 0;
    for await (const bytes of this.next(count)) {
      copy.set(bytes, at);
      at += bytes.length;
    }
    return copy;
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }
}
