"use client";

import Box from "@mui/material/Box";
import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { MANUAL_LOOK } from "./manual-look";

/** Marks the row that the address names. `:target` would miss it after a link within the console, which loads no page. */
function markRow(text: HTMLElement): void {
  for (const row of text.querySelectorAll("tr[id]")) {
    const named = `#${row.id}` === location.hash;
    row.ariaCurrent = named ? "location" : null;
    if (named) row.scrollIntoView({ block: "center" });
  }
}

/** A piece of the manual, as `renderMarkdown` gives it. */
export function ManualText({ html }: { html: string }): ReactNode {
  const text = useRef<HTMLDivElement>(null);
  // With a new object React would set the HTML again, and the mark would be lost.
  const inner = useMemo(() => ({ __html: html }), [html]);
  useEffect(() => {
    const mark = (): void => void (text.current && markRow(text.current));
    mark();
    addEventListener("hashchange", mark);
    return () => removeEventListener("hashchange", mark);
  }, []);
  return <Box ref={text} sx={MANUAL_LOOK} dangerouslySetInnerHTML={inner} />;
}
