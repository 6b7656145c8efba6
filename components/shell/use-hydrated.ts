import { useSyncExternalStore } from "react";

const never = (): (() => void) => () => {};

/** False on the server, and in the browser until it has taken over the page that the server sent. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
