import { deflateRawSync, inflateRawSync } from "node:zlib";

/** Up to here the memory is not worth the time. */
export const UNPACKED_ITEMS = 50_000;
const ITEMS_A_BATCH = 500;

/** Holds plain data as deflated JSON. A report's records are much alike, and shrink to a few bytes each. */
class PackedList<Item> {
  length = 0;
  private readonly batches: Uint8Array[] = [];
  private last: Item[] = [];

  push(item: Item): void {
    this.length++;
    if (this.last.push(item) < ITEMS_A_BATCH) return;
    // A copy, since zlib's result keeps a larger buffer alive.
    this.batches.push(new Uint8Array(deflateRawSync(JSON.stringify(this.last), { level: 1 })));
    this.last = [];
  }

  *[Symbol.iterator](): Generator<Item> {
    for (const batch of this.batches) yield* JSON.parse(inflateRawSync(batch).toString()) as Item[];
    yield* this.last;
  }

  /** By this `jsonPieces` knows a list that is no array. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Item> {
    for (const item of this) yield item;
  }
}

export type GrowingList<Item> = Item[] | PackedList<Item>;

/** The list with one more item: an array while it is short, and packed from then on. */
export function appended<Item>(list: GrowingList<Item>, item: Item): GrowingList<Item> {
  list.push(item);
  if (!Array.isArray(list) || list.length <= UNPACKED_ITEMS) return list;
  const packed = new PackedList<Item>();
  for (const each of list) packed.push(each);
  return packed;
}
