interface Batch<Key extends string, Value> {
  where: Record<Key, { gt: Value | undefined }>;
  orderBy: Record<Key, "asc">;
  take: number;
}

const BATCH = 1000;

/** Reads rows that are too many to hold, in the order of a unique field. `read` adds its own conditions to each batch. */
export async function* inBatches<Key extends "id" | "path", Row extends Record<Key, unknown>>(
  key: Key,
  read: (batch: Batch<Key, Key extends "id" ? number : string>) => Promise<Row[]>,
): AsyncGenerator<Row> {
  for (let last: Row | undefined; ; ) {
    const batch = { where: { [key]: { gt: last?.[key] } }, orderBy: { [key]: "asc" }, take: BATCH };
    const rows = await read(batch as Parameters<typeof read>[0]);
    yield* rows;
    if (rows.length < BATCH) return;
    last = rows.at(-1);
  }
}
