"use client";

import Link from "@mui/material/Link";
import type { ReactNode } from "react";
import { versionHref } from "@/components/addresses";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { SeverityChip } from "@/components/shell/SeverityChip";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { FINDINGS } from "@/lib/findings";
import { grouped } from "@/lib/words";

export function FindingSummary({ version }: { version: ExtractedVersion }): ReactNode {
  const { findings } = version.content.summary;
  const columns: Column<(typeof findings)[number]>[] = [
    {
      id: "code",
      header: "Finding",
      cell: ({ code, severity }) => (
        <Link href={versionHref(version, "findings", { code, severity })}>{FINDINGS[code].title}</Link>
      ),
    },
    { id: "severity", header: "Severity", cell: ({ severity }) => <SeverityChip severity={severity} /> },
    { id: "count", header: "Count", align: "right", cell: ({ count }) => grouped(count) },
  ];
  return (
    <DataTable
      label="Findings by kind"
      columns={columns}
      data={findings}
      rowKey={({ code, severity }) => code + severity}
      empty="There are no findings."
    />
  );
}
