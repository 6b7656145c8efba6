import { Fragment, type ReactNode } from "react";

/** A path or an email address that wraps between its parts, and never within one. */
export function Breakable({ text }: { text: string }): ReactNode {
  return text.split(/(?<=.[/\\@])/).map((part, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {part}
    </Fragment>
  ));
}
