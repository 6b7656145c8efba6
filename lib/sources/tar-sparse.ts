/** A sparse file is stored as its parts that are not zeros, after a list of their offsets and lengths. */
import type { ByteStream } from "./byte-stream";

export const BLOCK = 512;
const MOST_PARTS = 1_000_000;
const ZEROS = new Uint8Array(256 * 1024);

/** GNU's form 1.0 starts the data with decimal lines, filled up to a block: a count, then two for each part. */
async function listIn(stream: ByteStream, end: number): Promise<number[]> {
  const numbers: number[] = [];
  let text = "";
  while (numbers.length <= 2 * (numbers[0] ?? 0)) {
    if (stream.offset >= end || text.length > 20 || (numbers[0] ?? 0) > MOST_PARTS) return [Number.NaN];
    const lines = (text + (await stream.read(BLOCK)).toString("latin1")).split("\n");
    text = lines.pop() ?? "";
    numbers.push(...lines.map(Number));
  }
  return numbers.slice(1, 2 * (numbers[0] ?? 0) + 1);
}

function* zeros(count: number): Generator<Uint8Array> {
  for (let left = count; left > 0; left -= ZEROS.length) yield ZEROS.subarray(0, left);
}

/** The whole file. Its stored bytes end at `end`. `map` is the list as form 0.1 has it, in the header. */
export async function* sparseChunks(
  stream: ByteStream,
  end: number,
  size: number,
  map: string | undefined,
): AsyncGenerator<Uint8Array> {
  const list = map === undefined ? await listIn(stream, end) : map.split(",").map(Number);
  let written = 0;
  for (let at = 0; at < list.length; at += 2) {
    const [offset = Number.NaN, length = Number.NaN] = list.slice(at, at + 2);
    const fits = offset >= written && length >= 0 && offset + length <= size && stream.offset + length <= end;
    if (!fits || !Number.isInteger(offset) || !Number.isInteger(length))
      throw new Error("a sparse file's list is wrong");
    yield* zeros(offset - written);
    yield* stream.next(length);
    written = offset + length;
  }
  if (stream.offset !== end) throw new Error("a sparse file's list is wrong");
  yield* zeros(size - written);
}
