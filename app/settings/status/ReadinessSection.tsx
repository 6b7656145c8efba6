"use client";

import type { ReactNode } from "react";
import type { Column } from "@/components/lists/DataTable";
import { StackingTable } from "@/components/lists/StackingTable";
import { Message } from "@/components/shell/Mono";
import { Section } from "@/components/shell/Section";
import type { Check, CheckName, Readiness } from "@/lib/console/status/check-readiness";
import { StateChip } from "./StateChip";

const PARTS: Record<CheckName, string> = { database: "Database", disk: "Disk", worker: "Worker" };

const COLUMNS: Column<Check & { part: string }>[] = [
  { id: "part", header: "Part", cell: ({ part }) => part },
  { id: "state", header: "State", cell: ({ state }) => <StateChip state={state} /> },
  { id: "detail", header: "Found", cell: ({ detail }) => <Message text={detail} /> },
];

export function ReadinessSection({ ready, checks }: Pick<Readiness, "ready" | "checks">): ReactNode {
  const rows = Object.entries(PARTS).map(([name, part]) => ({ part, ...checks[name as CheckName] }));
  return (
    <Section title="Readiness" note={ready ? "The console is ready." : "The console is not ready."}>
      <StackingTable label="Readiness" columns={COLUMNS} data={rows} rowKey={({ part }) => part} empty="" />
    </Section>
  );
}
