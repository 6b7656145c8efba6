export interface Peeked {
  /** The first bytes: as many as were asked for, or all that there are. */
  head: Uint8Array;
  /** `head` is the whole stream. */
  whole: boolean;
  /** The stream from its first byte. */
  chunks: AsyncIterable<Uint8Array>;
  /** For a caller who may not read it to its end. */
  close(): Promise<unknown>;
}

/** Looks at the start of a stream without using it up. `size` is its length, where that is known. */
export async function peek(
  stream: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  length: number,
  size?: number,
): Promise<Peeked> {
  const iterator = Symbol.asyncIterator in stream ? stream[Symbol.asyncIterator]() : stream[Symbol.iterator]();
  let start: Uint8Array = new Uint8Array();
  let whole = false;
  while (start.length <= length && !whole) {
    const next = await iterator.next();
    if (next.done) whole = true;
    // A chunk that is the whole stream has no successor that could reuse it.
    else if (start.length === 0 && next.value.length === size) start = next.value;
    else start = Buffer.concat([start, next.value]);
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      if (start.length > 0) yield start;
      if (whole) return;
      for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
    } finally {
      await iterator.return?.();
    }
  }
  return { head: start.subarray(0, length), whole, chunks: chunks(), close: async () => iterator.return?.() };
}
