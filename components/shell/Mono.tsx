import type { ReactNode } from "react";

export const MONOSPACE = 'ui-monospace, "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace';

/** Source text, a banner or a path, with its blanks as they are. */
export function Mono({ children, wrap }: { children: ReactNode; wrap?: boolean }): ReactNode {
  return (
    <code style={{ whiteSpace: wrap ? "break-spaces" : "pre", overflowWrap: "anywhere", fontSize: "0.93em" }}>
      {children}
    </code>
  );
}

/** A message whose pieces between backticks are users' text. */
export function Message({ text }: { text: string }): ReactNode {
  // A quoted line may hold the mark itself.
  return text.split(/(?<![^\s(])`(.*?)`(?![^\s.,;:)])/).map((piece, index) =>
    index % 2 === 0 ? (
      piece
    ) : (
      <span key={index} style={{ background: "var(--mui-palette-action-selected)", borderRadius: 3, padding: "0 3px" }}>
        <Mono wrap>{piece}</Mono>
      </span>
    ),
  );
}
