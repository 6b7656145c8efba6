import Link from "@mui/material/Link";
import type { ReactNode } from "react";
import type { VersionAddress } from "@/components/addresses";
import { versionHref } from "@/components/addresses";
import type { Column } from "@/components/lists/DataTable";
import type { Assessment } from "@/lib/console/workflow/verdict";
import { grouped } from "@/lib/words";
import { VerdictChip } from "./VerdictChip";

/** Verdict, members and missing names, as columns of any table whose rows have a version. */
export function assessmentColumns<Row>(
  of: (row: Row) => [VersionAddress | undefined, Assessment | undefined],
  { sortable = false } = {},
): Column<Row>[] {
  const cell =
    (show: (version: VersionAddress, assessment: Assessment) => ReactNode) =>
    (row: Row): ReactNode => {
      const [version, assessment] = of(row);
      return version && assessment && show(version, assessment);
    };
  return [
    {
      id: "verdict",
      header: "Verdict",
      cell: cell((version, { outcome }) => <VerdictChip version={version} outcome={outcome} />),
    },
    {
      id: "members",
      header: "Members",
      sortable,
      align: "right",
      cell: cell((version, { members }) => <Link href={versionHref(version, "members")}>{grouped(members)}</Link>),
    },
    {
      id: "missing",
      header: "Missing",
      sortable,
      align: "right",
      cell: cell((version, { missing }) => (
        <Link href={versionHref(version, "completeness")}>
          {missing === undefined ? "Not known" : grouped(missing)}
        </Link>
      )),
    },
  ];
}
