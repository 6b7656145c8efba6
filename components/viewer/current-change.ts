import type { MergeView } from "@codemirror/merge";
import { Compartment, type Extension } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

const marking = new Compartment();
const CURRENT = Decoration.line({ class: "cm-currentChange" });

/** Each side of a diff needs this for `showChange`. */
export const currentChange: Extension = [
  marking.of([]),
  EditorView.theme({ ".cm-currentChange": { boxShadow: "inset 3px 0 var(--mui-palette-primary-main)" } }),
];

/** Only the visible lines are marked, since one change can be a whole member. */
function linesMarked(from: number, to: number): Extension {
  return EditorView.decorations.of(({ state: { doc }, visibleRanges }) => {
    const marks = [];
    for (const range of visibleRanges)
      for (let at = Math.max(from, range.from); at < to && at <= range.to; at = doc.lineAt(at).to + 1)
        marks.push(CURRENT.range(doc.lineAt(at).from));
    return Decoration.set(marks);
  });
}

/** Marks a change on both sides and, unless `still`, scrolls to it. */
export function showChange({ a, b, chunks }: MergeView, index: number, { still = false } = {}): void {
  const chunk = chunks[index];
  if (!chunk) return;
  a.dispatch({ effects: marking.reconfigure(linesMarked(chunk.fromA, chunk.toA)) });
  b.dispatch({ effects: marking.reconfigure(linesMarked(chunk.fromB, chunk.toB)) });
  if (still) return;
  const [side, from] = chunk.toB > chunk.fromB ? [b, chunk.fromB] : [a, chunk.fromA];
  side.dispatch({ effects: EditorView.scrollIntoView(Math.min(from, side.state.doc.length), { y: "center" }) });
}
