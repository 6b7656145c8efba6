"use client";

import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Chip from "@mui/material/Chip";
import Link from "@mui/material/Link";
import type { ReactNode } from "react";
import { versionHref } from "@/components/addresses";
import { helpHref } from "@/components/help-address";
import type { Column } from "@/components/lists/DataTable";
import { ChoiceFilter } from "@/components/lists/filters";
import { StackingTable } from "@/components/lists/StackingTable";
import { useUrlState } from "@/components/lists/use-url-state";
import { useMay } from "@/components/shell/access";
import { Breakable } from "@/components/shell/Breakable";
import { Message } from "@/components/shell/Mono";
import { SEVERITY_LABELS, SeverityChip } from "@/components/shell/SeverityChip";
import type { Page } from "@/lib/console/lists";
import type { FindingRow } from "@/lib/console/review/list-findings";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { FINDINGS, SEVERITIES } from "@/lib/findings";
import { FixButton } from "../../FixButton";
import { PendingChip } from "../../PendingChip";

interface Props {
  version: ExtractedVersion;
  findings: Page<FindingRow>;
  /** The ids of those whose file has been given other settings since. */
  mended: number[];
}

export function FindingsTable({ version, findings, mended }: Props): ReactNode {
  const { query, change } = useUrlState();
  const opened = useMay("deliverer") && version.state === "opened";
  const columns: Column<FindingRow>[] = [
    { id: "rank", header: "Severity", sortable: true, cell: ({ severity }) => <SeverityChip severity={severity} /> },
    {
      id: "path",
      header: "Where",
      sortable: true,
      cell: ({ path, member, memberPath, line }) => (
        <Box sx={{ minWidth: 150 }}>
          {memberPath ? (
            <Link href={versionHref(version, "member", { path: memberPath, line })}>
              {line ? `${member}, line ${line}` : member}
            </Link>
          ) : (
            member
          )}
          <Box sx={{ color: member ? "text.secondary" : undefined }}>
            {path === "." ? "The whole delivery" : <Breakable text={path} />}
          </Box>
        </Box>
      ),
    },
    {
      id: "code",
      header: "Finding",
      sortable: true,
      cell: ({ code, message }) => (
        <Box sx={{ minWidth: 320, overflowWrap: "break-word" }}>
          <Link
            href={helpHref("findings", code)}
            title="What this means, in Help"
            sx={{ fontWeight: 600, mr: 0.5 }}
            underline="always"
            color="inherit"
          >
            {FINDINGS[code].title}
          </Link>{" "}
          <Message text={message} />
        </Box>
      ),
    },
    {
      id: "fix",
      header: "Action",
      align: "right",
      cell: ({ id, code, mendable }) => {
        if (mended.includes(id)) return <PendingChip />;
        if (!opened) return null;
        if (mendable) return <FixButton version={version} findingId={id} />;
        // A loose member has no settings of its own.
        return (
          code === "ENCODING_ASSUMED" && (
            <Button size="small" variant="outlined" href={versionHref(version, "fine-tune")}>
              Set the code page
            </Button>
          )
        );
      },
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
      {query.path && <Chip label={query.path} onDelete={() => change({ path: undefined })} />}
    </>
  );
  const empty = codes.length > 0 ? "No finding matches these filters." : "There are no findings.";
  return (
    <StackingTable
      label="Findings"
      columns={columns}
      data={findings}
      rowKey={({ id }) => id}
      empty={empty}
      toolbar={toolbar}
    />
  );
}
