"use client";

import Box from "@mui/material/Box";
import type { ReactNode } from "react";
import type { Column } from "@/components/lists/DataTable";
import { StackingTable } from "@/components/lists/StackingTable";
import { Message } from "@/components/shell/Mono";
import { Section } from "@/components/shell/Section";
import { Time } from "@/components/shell/Time";
import type { LastRun } from "@/lib/console/backup/last-runs";
import type { LastRuns } from "@/lib/console/status/get-last-runs";
import { StateChip } from "./StateChip";

interface Row {
  name: string;
  run: LastRun | undefined;
  text: string;
}

const COLUMNS: Column<Row>[] = [
  { id: "name", header: "Last", cell: ({ name }) => name },
  {
    id: "state",
    header: "State",
    cell: ({ run }) => <StateChip state={run ? (run.faults ? "failed" : "ok") : "never"} />,
  },
  { id: "ended", header: "Ended", cell: ({ run }) => run && <Time value={new Date(run.at)} /> },
  {
    id: "text",
    header: "Outcome",
    cell: ({ text }) => (
      <Box sx={{ overflowWrap: "anywhere" }}>
        <Message text={text} />
      </Box>
    ),
  },
];

function backupInWords(run: LastRun | undefined): string {
  if (!run) return "Make one with `pds-console backup FOLDER`.";
  return run.faults ? run.detail : `It was written to \`${run.detail}\`.`;
}

export function BackupSection({ backup, verify }: LastRuns): ReactNode {
  const rows = [
    { name: "Backup", run: backup, text: backupInWords(backup) },
    { name: "Verify", run: verify, text: verify?.detail ?? "Check the stored files with `pds-console verify`." },
  ];
  return (
    <Section title="Backup and verify" note="Copies made by other means are not known here.">
      <StackingTable label="Backup and verify" columns={COLUMNS} data={rows} rowKey={({ name }) => name} empty="" />
    </Section>
  );
}
