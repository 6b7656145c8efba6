import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { useEffect, useTransition } from "react";
import { type Query, withQuery } from "../addresses";

export interface UrlState {
  query: Record<string, string>;
  /** Any change but that of the page leads back to the first page. */
  change(changes: Query): void;
  loading: boolean;
}

/** The address that is being loaded. A second change must build on it, not on the one still shown. */
let coming: { from: string; query: Query } | undefined;

export function useUrlState(): UrlState {
  const router = useRouter();
  const pathname = usePathname();
  const query = Object.fromEntries(useSearchParams());
  const [loading, startTransition] = useTransition();
  const shown = withQuery(pathname, query);
  // Not while rendering: the next address is rendered well before it is shown, and typing may come in between.
  useEffect(() => {
    if (coming?.from !== shown) coming = undefined;
  }, [shown]);

  function change(changes: Query): void {
    const next = {
      ...(coming?.query ?? Object.fromEntries(new URLSearchParams(location.search))),
      page: undefined,
      ...changes,
    };
    coming = { from: shown, query: next };
    startTransition(() => router.replace(withQuery(pathname, next), { scroll: false }));
  }
  return { query, change, loading };
}
