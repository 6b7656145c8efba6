import { search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";

const color = (name: string): string => `var(--mui-palette-${name})`;
const tint = (name: string, opacity: number): string => `rgba(${color(`${name}-mainChannel`)} / ${opacity})`;

const PHRASES = {
  next: "Next",
  previous: "Previous",
  "match case": "Match case",
  regexp: "Regular expression",
  "by word": "Whole word",
  close: "Close",
  go: "Go",
};

const control = { font: "inherit", height: "30px", margin: "0", padding: "0 10px", borderRadius: "8px" };

const look = EditorView.theme({
  ".cm-panel.cm-search, .cm-panel.cm-dialog": {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    gap: "6px 8px",
    padding: "8px 44px 8px 8px",
    color: color("text-primary"),
    "& input.cm-textfield": {
      ...control,
      flex: "0 1 240px",
      minWidth: "0",
      color: "inherit",
      background: color("background-paper"),
      border: `1px solid ${color("action-disabled")}`,
    },
    "& button, & button[name=close]": {
      ...control,
      fontWeight: "500",
      color: color("primary-main"),
      background: "none",
      border: "none",
      cursor: "pointer",
    },
    "& button:hover, & button[name=close]:hover": { background: color("action-hover") },
    "& button[name=close]": { top: "8px", right: "8px", fontSize: "18px", color: color("text-secondary") },
    // It selects every match, to edit them together.
    "& button[name=select]": { display: "none" },
    "& label": { display: "inline-flex", alignItems: "center", gap: "4px", margin: "0", fontSize: "inherit" },
    "& input[type=checkbox]": { margin: "0", accentColor: color("primary-main") },
    "& :focus-visible": { outline: `2px solid ${color("primary-main")}`, outlineOffset: "-1px" },
  },
  ".cm-searchMatch": {
    background: tint("warning", 0.08),
    outline: `1px solid ${tint("warning", 0.7)}`,
    borderRadius: "2px",
  },
  ".cm-searchMatch-selected": { outline: `2px solid ${color("warning-main")}` },
});

/** CodeMirror's own search, in the console's words and colours. */
export const findBar: Extension = [
  // A match at the edge would lie under the bar.
  search({ scrollToMatch: (range) => EditorView.scrollIntoView(range, { yMargin: 120 }) }),
  keymap.of(searchKeymap),
  EditorState.phrases.of(PHRASES),
  look,
];
