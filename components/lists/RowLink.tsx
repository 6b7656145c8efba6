import type { ReactNode } from "react";
import { AppLink } from "../shell/AppLink";

/** A link in each row of a long `DataTable`. It looks like MUI's, and takes far less time to render. */
export function RowLink(props: { href: string; children: ReactNode }): ReactNode {
  return <AppLink className="row-link" {...props} />;
}
