"use client";

import { Compartment } from "@codemirror/state";
import { EditorView, highlightActiveLine } from "@codemirror/view";
import Card from "@mui/material/Card";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { columnRuler } from "./column-ruler";
import { readOnlyEditor } from "./read-only-editor";
import { type SourceLink, sourceLinks } from "./source-links";
import { useTexts } from "./use-texts";

interface Props {
  /** Where the text is loaded from. */
  href: string;
  name: string;
  content: string;
  /** The line to go to. */
  line: number | undefined;
  links: SourceLink[];
}

const linking = new Compartment();

/** Draws only the visible lines, so a member's length does not matter. */
export function SourceViewer({ href, name, content, line, links }: Props): ReactNode {
  const router = useRouter();
  const parent = useRef<HTMLDivElement>(null);
  const { texts, standIn } = useTexts(href);
  const [editor, setEditor] = useState<EditorView>();
  const doc = texts?.[0];
  useEffect(() => {
    if (doc === undefined || !parent.current) return;
    const extensions = [
      readOnlyEditor(`Source of ${name}`, content),
      columnRuler,
      linking.of([]),
      line ? highlightActiveLine() : [],
    ];
    const view = new EditorView({ doc, parent: parent.current, extensions });
    if (line) {
      const anchor = view.state.doc.line(Math.min(line, view.state.doc.lines)).from;
      view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
    }
    setEditor(view);
    return () => view.destroy();
  }, [doc, name, content, line]);
  // Links can come later than the text, and must not take the reader back to its start.
  useEffect(() => {
    editor?.dispatch({ effects: linking.reconfigure(sourceLinks(links, router.push)) });
  }, [editor, links, router]);
  return (
    <Card sx={{ minWidth: 0, "& .cm-editor": { height: "max(360px, calc(100dvh - 170px))" } }}>
      {standIn}
      <div ref={parent} />
    </Card>
  );
}
