import type { ReactNode } from "react";
import { Fragment } from "react";

/** A name or a path that may break after its slashes and dots, and never within a word. */
export function Breakable({ text }: { text: string }): ReactNode {
  return text.split(/(?<=[/\\._@])(?=[^/\\._@]{4})/).map((piece, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {piece}
    </Fragment>
  ));
}
