import { standardKeymap } from "@codemirror/commands";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { MONOSPACE } from "../shell/Mono";
import { findBar } from "./find-bar";
import { highlightingFor } from "./languages";

const chrome = {
  background: "var(--mui-palette-background-default)",
  color: "var(--mui-palette-text-secondary)",
  borderColor: "var(--mui-palette-divider)",
};

const look = EditorView.theme({
  "&": { fontSize: "13px" },
  "&.cm-focused": { outline: "2px solid var(--mui-palette-primary-main)", outlineOffset: "-1px" },
  ".cm-scroller": { fontFamily: MONOSPACE, lineHeight: "1.5", fontVariantLigatures: "none" },
  ".cm-content": { caretColor: "var(--mui-palette-text-primary) !important" },
  ".cm-gutters, .cm-panels": chrome,
  ".cm-activeLine": { background: "rgba(var(--mui-palette-warning-mainChannel) / 0.1)" },
});

/** What every view of source has in common. */
export function readOnlyEditor(label: string, content: string): Extension {
  return [
    EditorState.readOnly.of(true),
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    lineNumbers(),
    highlightSpecialChars(),
    keymap.of(standardKeymap),
    findBar,
    highlightingFor(content),
    look,
  ];
}
