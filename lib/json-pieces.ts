import { printableJson } from "./words";

const ITEMS_A_PIECE = 1000;

async function* slices(list: unknown[] | AsyncIterable<unknown>): AsyncGenerator<unknown[]> {
  if (Array.isArray(list)) {
    for (let at = 0; at < list.length; at += ITEMS_A_PIECE) yield list.slice(at, at + ITEMS_A_PIECE);
  } else {
    for await (const item of list) yield [item];
  }
}

/**
 * An object as JSON, with a line for each item of its lists. It comes in pieces, since a large estate's report would not
 * fit in one string. A list that is asynchronous is written as it is read.
 */
export async function* jsonPieces(object: object): AsyncGenerator<string> {
  for (const [index, [key, value]] of Object.entries(object).entries()) {
    yield `${index === 0 ? "{" : ","}\n  ${JSON.stringify(key)}: `;
    if (!Array.isArray(value) && !(Symbol.asyncIterator in Object(value))) {
      yield printableJson(JSON.stringify(value) ?? "null");
      continue;
    }
    let before = "[";
    for await (const items of slices(value)) {
      yield before + printableJson(items.map((item) => `\n    ${JSON.stringify(item)}`).join(","));
      before = ",";
    }
    yield before === "[" ? "[]" : "\n  ]";
  }
  yield "\n}\n";
}
