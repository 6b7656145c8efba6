"use client";

import { MergeView } from "@codemirror/merge";
import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import Card from "@mui/material/Card";
import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { withoutSequenceNumbers } from "@/lib/inventory/sequence-numbers";
import { ChangeStepper } from "./ChangeStepper";
import { currentChange, showChange } from "./current-change";
import { readOnlyEditor } from "./read-only-editor";
import { useTexts } from "./use-texts";

export interface DiffSide {
  label: string;
  /** Empty where this side has no such member. */
  href: string;
}

interface Props {
  before: DiffSide;
  after: DiffSide;
  content: string;
  ignoreNumbers: boolean;
}

const tint = (color: string, opacity: number) => ({
  background: `rgba(var(--mui-palette-${color}-mainChannel) / ${opacity}) !important`,
});

const LOOK = {
  "& .cm-mergeView": { maxHeight: "max(360px, calc(100dvh - 230px))", overflow: "auto" },
  // With `hidden`, the find bar would stick to the end of the text and not to that of the window.
  "& .cm-mergeViewEditor": { overflow: "clip !important", minWidth: 0 },
  "& .cm-merge-a .cm-changedLine": tint("error", 0.06),
  "& .cm-merge-b .cm-changedLine": tint("success", 0.06),
  // Few fonts have the sign that it puts there.
  "& .cm-collapsedLines::before, & .cm-collapsedLines::after": { display: "none" },
  "& .cm-collapsedLines": { ...tint("primary", 0.08), color: "var(--mui-palette-text-secondary) !important" },
};

const unnumbered = (text: string): string =>
  new TextDecoder().decode(withoutSequenceNumbers(new TextEncoder().encode(text)));

export function DiffViewer({ before, after, content, ignoreNumbers }: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const [merged, setMerged] = useState<MergeView>();
  const { texts, standIn } = useTexts(before.href, after.href);
  const [a, b] = useMemo(() => (ignoreNumbers ? texts?.map(unnumbered) : texts) ?? [], [texts, ignoreNumbers]);
  useEffect(() => {
    if (a === undefined || b === undefined || !parent.current) return;
    const view = new MergeView({
      a: { doc: a, extensions: [readOnlyEditor(before.label, content), currentChange] },
      b: { doc: b, extensions: [readOnlyEditor(after.label, content), currentChange] },
      parent: parent.current,
      collapseUnchanged: a === b ? undefined : { margin: 4 },
      diffConfig: { scanLimit: 20_000, timeout: 2000 },
    });
    showChange(view, 0, { still: true });
    setMerged(view);
    return () => {
      setMerged(undefined);
      view.destroy();
    };
  }, [a, b, before.label, after.label, content]);
  return (
    <>
      {a !== undefined && a === b && (
        <Alert severity="info" sx={{ mb: 1 }}>
          The two texts are the same{ignoreNumbers && ", apart from any sequence numbers"}.
        </Alert>
      )}
      <Card sx={{ overflowX: "auto" }}>
        {standIn || (
          <Box sx={LOOK}>
            {merged && merged.chunks.length > 0 && <ChangeStepper view={merged} />}
            <Box
              sx={{
                display: "flex",
                borderBottom: 1,
                borderColor: "divider",
                "& > *": { flex: 1, p: 1, fontSize: 13, fontWeight: 600, overflowWrap: "anywhere" },
              }}
            >
              <div>{before.label}</div>
              <div>{after.label}</div>
            </Box>
            <div ref={parent} />
          </Box>
        )}
      </Card>
    </>
  );
}
