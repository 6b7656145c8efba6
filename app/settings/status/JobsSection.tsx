"use client";

import Box from "@mui/material/Box";
import Link from "@mui/material/Link";
import type { ReactNode } from "react";
import type { Column } from "@/components/lists/DataTable";
import { StackingTable } from "@/components/lists/StackingTable";
import { Figure } from "@/components/shell/Figure";
import { Message } from "@/components/shell/Mono";
import { Section } from "@/components/shell/Section";
import { Time } from "@/components/shell/Time";
import type { JobCounts } from "@/lib/console/status/count-jobs";
import type { OpenJob } from "@/lib/console/status/list-open-jobs";
import { grouped } from "@/lib/words";

const KINDS = { extraction: "Extraction", check: "Check", deployment: "Deployment" };
const STATUSES = { running: "Running", queued: "Waiting", failed: "Failed", done: "Done" };

const COLUMNS: Column<OpenJob>[] = [
  {
    id: "version",
    header: "Version",
    cell: ({ version: { id, name, application } }) => (
      <Link href={`/applications/${application.id}/versions/${id}`}>
        {application.name}, {name}
      </Link>
    ),
  },
  { id: "kind", header: "Job", cell: ({ kind }) => KINDS[kind] },
  { id: "status", header: "State", cell: ({ status }) => STATUSES[status] },
  { id: "ended", header: "Ended", cell: ({ finishedAt }) => finishedAt && <Time value={finishedAt} /> },
  { id: "error", header: "Cause", cell: ({ error }) => error && <Message text={error} /> },
];

export function JobsSection({ counts, jobs }: { counts: JobCounts[]; jobs: OpenJob[] }): ReactNode {
  const total = (status: keyof typeof STATUSES): number => counts.reduce((sum, each) => sum + each.counts[status], 0);
  const unlisted = total("running") + total("queued") + total("failed") - jobs.length;
  return (
    <Section
      title="Jobs"
      note={`The extractions, checks and deployments of the stored versions.${unlisted > 0 ? ` The list leaves out ${grouped(unlisted)} that come later or failed earlier.` : ""}`}
    >
      <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1.5, mb: 1.5 }}>
        {Object.entries(STATUSES).map(([status, label]) => (
          <Figure key={status} label={label} value={grouped(total(status as keyof typeof STATUSES))} />
        ))}
      </Box>
      <StackingTable
        label="Jobs"
        columns={COLUMNS}
        data={jobs}
        rowKey={({ kind, id }) => `${kind} ${id}`}
        empty="No job is running, waiting or failed."
      />
    </Section>
  );
}
