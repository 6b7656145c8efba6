"use client";

import type { MergeView } from "@codemirror/merge";
import Down from "@mui/icons-material/KeyboardArrowDown";
import Up from "@mui/icons-material/KeyboardArrowUp";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { grouped } from "@/lib/words";
import { showChange } from "./current-change";

const STEPS: Record<string, number> = { n: 1, p: -1 };

/** Steps through the changes of a diff, round and round. */
export function ChangeStepper({ view }: { view: MergeView }): ReactNode {
  const [place, setPlace] = useState({ view, index: 0 });
  const index = place.view === view ? place.index : 0;
  const count = view.chunks.length;
  function step(by: number): void {
    const next = (index + by + count) % count;
    setPlace({ view, index: next });
    showChange(view, next);
  }
  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    const by = STEPS[event.key.toLowerCase()];
    const typing = event.target instanceof Element && event.target.matches("input, textarea");
    if (!by || typing || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    step(by);
  });
  useEffect(() => {
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
  return (
    <Box
      sx={{
        display: "flex",
        flexWrap: "wrap",
        alignItems: "center",
        gap: 1,
        px: 1,
        py: 0.5,
        borderBottom: 1,
        borderColor: "divider",
      }}
    >
      <Typography role="status" variant="body2" sx={{ mr: "auto", fontVariantNumeric: "tabular-nums" }}>
        Change {grouped(index + 1)} of {grouped(count)}
      </Typography>
      <Typography variant="caption" color="textSecondary" sx={{ display: { xs: "none", sm: "block" } }}>
        Keys: P and N
      </Typography>
      <Button
        size="small"
        startIcon={<Up />}
        aria-label="Previous change"
        aria-keyshortcuts="P"
        onClick={() => step(-1)}
      >
        Previous
      </Button>
      <Button size="small" startIcon={<Down />} aria-label="Next change" aria-keyshortcuts="N" onClick={() => step(1)}>
        Next
      </Button>
    </Box>
  );
}
