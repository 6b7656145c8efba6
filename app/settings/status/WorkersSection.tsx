"use client";

import type { ReactNode } from "react";
import type { Column } from "@/components/lists/DataTable";
import { StackingTable } from "@/components/lists/StackingTable";
import { Section } from "@/components/shell/Section";
import { Time } from "@/components/shell/Time";
import type { Worker } from "@/lib/console/status/workers";

const COLUMNS: Column<Worker>[] = [
  { id: "host", header: "Machine", cell: ({ host }) => host },
  { id: "pid", header: "Process", cell: ({ pid }) => pid },
  { id: "started", header: "Started", cell: ({ startedAt }) => <Time value={startedAt} /> },
  { id: "seen", header: "Last seen", cell: ({ seenAt }) => <Time value={seenAt} /> },
];

export function WorkersSection({ workers }: { workers: Worker[] }): ReactNode {
  return (
    <Section title="Workers">
      <StackingTable
        label="Workers"
        columns={COLUMNS}
        data={workers}
        rowKey={({ key }) => key}
        empty="No worker is running."
      />
    </Section>
  );
}
