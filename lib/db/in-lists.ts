import { setImmediate } from "node:timers/promises";

/** Far fewer than a statement can have parameters. */
const AT_ONCE = 500;

/** The different values, in lists that fit an `in`. */
export function* listsOf(values: string[]): Generator<string[]> {
  const all = [...new Set(values)];
  for (let at = 0; at < all.length; at += AT_ONCE) yield all.slice(at, at + AT_ONCE);
}

export async function readByLists<Row>(values: string[], read: (some: string[]) => Promise<Row[]>): Promise<Row[]> {
  const batches: Row[][] = [];
  for (const some of listsOf(values)) {
    // SQLite's driver never lets the event loop turn.
    if (batches.length > 0) await setImmediate();
    batches.push(await read(some));
  }
  return batches.flat();
}
