import type { Extension } from "@codemirror/state";
import { EditorView, type Panel, showPanel } from "@codemirror/view";
import { MONOSPACE } from "../shell/Mono";
import { rulerText } from "./ruler";

/** COBOL's indicator, the end of the code, and the end of the card. */
const MARKED = [7, 72, 80];
const LINE_PADDING = 6;

function rulerPanel(view: EditorView): Panel {
  const dom = Object.assign(document.createElement("div"), { className: "cm-ruler", role: "img" });
  dom.ariaLabel = `Column ruler, marking columns ${MARKED.join(", ")}`;
  const scale = dom.appendChild(Object.assign(document.createElement("div"), { textContent: rulerText(133, MARKED) }));
  for (const column of MARKED) {
    const mark = Object.assign(document.createElement("b"), { textContent: String(column) });
    mark.style.left = `${column - String(column).length}ch`;
    scale.append(mark);
  }
  const align = (): void => {
    scale.style.left = `${view.contentDOM.getBoundingClientRect().left - view.dom.getBoundingClientRect().left + LINE_PADDING}px`;
  };
  view.scrollDOM.addEventListener("scroll", align);
  return {
    dom,
    top: true,
    mount: () => requestAnimationFrame(align),
    update: () => view.requestMeasure({ read: align }),
  };
}

const guide = "linear-gradient(var(--mui-palette-divider), var(--mui-palette-divider))";

export const columnRuler: Extension = [
  showPanel.of(rulerPanel),
  EditorView.theme({
    ".cm-ruler": { overflow: "hidden", fontFamily: MONOSPACE, color: "var(--mui-palette-text-secondary)" },
    ".cm-ruler > div": { position: "relative", whiteSpace: "pre" },
    ".cm-ruler b": {
      position: "absolute",
      color: "var(--mui-palette-primary-contrastText)",
      background: "var(--mui-palette-primary-main)",
    },
    ".cm-line": { paddingLeft: `${LINE_PADDING}px` },
    ".cm-content": {
      background: MARKED.map(
        (column) => `${guide} calc(${column}ch + ${LINE_PADDING}px) 0 / 1px 100% no-repeat`,
      ).join(),
    },
  }),
];
