type Store<Key, Value> = Pick<Map<Key, Value>, "get" | "delete"> & { set(key: Key, value: Value): unknown };

/** The result that is kept under a key, or else a new reading, which is kept unless it fails. */
export function remembered<Key, Result>(
  kept: Store<Key, Promise<Result>>,
  key: Key,
  read: () => Promise<Result>,
): Promise<Result> {
  const result =
    kept.get(key) ??
    read().catch((error) => {
      kept.delete(key);
      throw error;
    });
  kept.set(key, result);
  return result;
}
