"use client";

import type { ReactNode } from "react";
import type { Column } from "@/components/lists/DataTable";
import { DataTable } from "@/components/lists/DataTable";
import { contentLabel } from "@/lib/inventory/contents";
import type { Coverage } from "@/lib/inventory/references/inventory";
import { grouped } from "@/lib/words";

const COLUMNS: Column<Coverage>[] = [
  { id: "content", header: "Content", cell: ({ content }) => contentLabel(content) },
  { id: "scanned", header: "Scanned", align: "right", cell: ({ scanned }) => grouped(scanned) },
  { id: "notScanned", header: "Not scanned", align: "right", cell: ({ notScanned }) => grouped(notScanned) },
];

export function CoverageTable({
  label,
  empty,
  coverage,
}: {
  label: string;
  empty: string;
  coverage: Coverage[];
}): ReactNode {
  return <DataTable label={label} columns={COLUMNS} data={coverage} rowKey={({ content }) => content} empty={empty} />;
}
