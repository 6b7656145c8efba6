import { Fragment, type ReactNode } from "react";

/** Lets a path or an email address wrap between its parts, so that it need not break within one. */
export function Breakable({ text }: { text: string }): ReactNode {
  return text.split(/(?<=.[/\\@])/).map((part, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {part}
    </Fragment>
  ));
}
