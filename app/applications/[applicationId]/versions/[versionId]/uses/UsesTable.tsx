"use client";

import type { ReactNode } from "react";
import type { VersionAddress } from "@/components/addresses";
import { type Column, DataTable } from "@/components/lists/DataTable";
import type { Use } from "@/lib/console/completeness/uses";
import type { Page } from "@/lib/console/lists";
import { MemberLink } from "../MemberLink";

export function UsesTable({ version, uses }: { version: VersionAddress; uses: Page<Use & { id: number }> }): ReactNode {
  const columns: Column<Use & { id: number }>[] = [
    {
      id: "path",
      header: "Member and line",
      sortable: true,
      cell: ({ path, line }) => <MemberLink full version={version} path={path} line={line} />,
    },
    { id: "via", header: "Named", cell: ({ via }) => (via ? `Through ${via}` : "Directly") },
  ];
  return <DataTable label="Uses" columns={columns} data={uses} rowKey={({ id }) => id} empty="Nothing refers to it." />;
}
