import { AsyncLocalStorage } from "node:async_hooks";

export const REQUEST_ID_HEADER = "X-Request-Id";

// Next loads this module once per bundle, and the server that gives out the ids loads it too.
const shared = globalThis as { pdsRequestIds?: AsyncLocalStorage<string> };
shared.pdsRequestIds ??= new AsyncLocalStorage();
const ids = shared.pdsRequestIds;

/** Runs a request's work, and all that follows from it, under its id. */
export function underRequestId<T>(id: string, work: () => T): T {
  return ids.run(id, work);
}

export function currentRequestId(): string | undefined {
  return ids.getStore();
}
