import Link from "@mui/material/Link";
import { Fragment, type ReactNode } from "react";
import { fileHref, mapHref, type VersionAddress } from "@/components/addresses";
import type { Touched } from "@/lib/console/completeness/list-touched";
import { counted, grouped } from "@/lib/words";

interface Props {
  /** The one that has the member. */
  version: VersionAddress;
  path: string;
  removed: boolean;
  touched: Touched;
}

export function TouchedNote({ version, path, removed, touched: { programs, jobs, first } }: Props): ReactNode {
  if (first.length === 0) return `No program or job ${removed ? "took" : "takes"} it in.`;
  const counts = [programs > 0 && counted(programs, "program"), jobs > 0 && counted(jobs, "job")];
  const more = programs + jobs - first.length;
  return (
    <>
      {removed ? "It was in " : "Touches "}
      <Link href={`${mapHref(version, path, { list: "touched" })}#lists`} underline="always">
        {counts.filter(Boolean).join(" and ")}
      </Link>
      {first.map((each, at) => (
        <Fragment key={each.path}>
          {at === 0 ? ": " : ", "}
          <Link href={fileHref(version, each.path)} title={each.path} color="inherit">
            {each.name}
          </Link>
        </Fragment>
      ))}
      {more > 0 && ` and ${grouped(more)} more`}.
    </>
  );
}
