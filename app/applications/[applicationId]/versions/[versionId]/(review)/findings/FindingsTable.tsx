"use client";

import Box from "@mui/material/Box";
import Link from "@mui/material/Link";
import type { ReactNode } from "react";
import { versionHref } from "@/components/addresses";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { ChoiceFilter } from "@/components/lists/filters";
import { Message } from "@/components/shell/Mono";
import { SEVERITY_LABELS, SeverityChip } from "@/components/shell/SeverityChip";
import type { Page } from "@/lib/console/lists";
import type { FindingRow } from "@/lib/console/review/list-findings";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { FINDINGS, SEVERITIES } from "@/lib/findings";
import { FixButton } from "../../FixButton";

interface Props {
  version: ExtractedVersion;
  findings: Page<FindingRow>;
}

export function FindingsTable({ version, findings }: Props): ReactNode {
  const columns: Column<FindingRow>[] = [
    { id: "rank", header: "Severity", sortable: true, cell: ({ severity }) => <SeverityChip severity={severity} /> },
    {
      id: "path",
      header: "Where",
      sortable: true,
      cell: ({ path, member, memberPath, line }) => (
        <Box sx={{ minWidth: 150, overflowWrap: "anywhere" }}>
          {memberPath ? (
            <Link href={versionHref(version, "member", { path: memberPath, line })}>
              {line ? `${member}, line ${line}` : member}
            </Link>
          ) : (
            member
          )}
          <Box sx={{ color: member ? "text.secondary" : undefined }}>{path === "." ? "The whole delivery" : path}</Box>
        </Box>
      ),
    },
    {
      id: "code",
      header: "Finding",
      sortable: true,
      cell: ({ code, message }) => (
        <Box sx={{ minWidth: 260, overflowWrap: "anywhere" }}>
          <Box sx={{ fontWeight: 600 }}>{FINDINGS[code].title}</Box>
          <Message text={message} />
        </Box>
      ),
    },
    {
      id: "fix",
      header: "Action",
      align: "right",
      cell: ({ id, mendable }) =>
        mendable && version.state === "opened" && <FixButton version={version} findingId={id} />,
    },
  ];
  const codes = [...new Set(version.content.summary.findings.map(({ code }) => code))];
  const toolbar = codes.length > 0 && (
    <>
      <ChoiceFilter
        name="severity"
        label="Severity"
        choices={SEVERITIES.map((value) => ({ value, label: SEVERITY_LABELS[value] }))}
      />
      <ChoiceFilter
        name="code"
        label="Finding"
        choices={codes.map((value) => ({ value, label: FINDINGS[value].title }))}
      />
    </>
  );
  const empty = codes.length > 0 ? "No finding matches these filters." : "Nothing was lost, changed or left in doubt.";
  return (
    <DataTable
      label="Findings"
      columns={columns}
      data={findings}
      rowKey={({ id }) => id}
      empty={empty}
      toolbar={toolbar}
    />
  );
}
