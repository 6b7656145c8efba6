/** For replies that may be too long to hold in memory. */
import { Readable } from "node:stream";

const CHUNK_CHARACTERS = 64 * 1024;

export function textStream(pieces: AsyncIterable<string>): Readable {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    let text = "";
    for await (const piece of pieces) {
      text += piece;
      if (text.length < CHUNK_CHARACTERS) continue;
      yield Buffer.from(text);
      text = "";
    }
    yield Buffer.from(text);
  }
  return Readable.from(chunks());
}
