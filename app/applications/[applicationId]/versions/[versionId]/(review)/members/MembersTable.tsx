"use client";

import Search from "@mui/icons-material/Search";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import type { ReactNode } from "react";
import { versionHref } from "@/components/addresses";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { ChoiceFilter, SearchFilter } from "@/components/lists/filters";
import { RowLink } from "@/components/lists/RowLink";
import { useUrlState } from "@/components/lists/use-url-state";
import { Breakable } from "@/components/shell/Breakable";
import { DownloadButton } from "@/components/shell/DownloadButton";
import { Mono } from "@/components/shell/Mono";
import { SEVERITY_LABELS, SeverityChip } from "@/components/shell/SeverityChip";
import type { Page } from "@/lib/console/lists";
import type { Member } from "@/lib/console/review/list-members";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { isProvisional } from "@/lib/console/versions/version";
import { SEVERITIES, type Severity } from "@/lib/findings";
import { contentLabel } from "@/lib/inventory/contents";
import { grouped, sized } from "@/lib/words";

interface Props {
  version: ExtractedVersion;
  members: Page<Member>;
  dumps: string[];
}

function Aside({ children }: { children: ReactNode }): ReactNode {
  return <span style={{ color: "var(--mui-palette-text-secondary)" }}>{children}</span>;
}

const CHANGED: Column<Member> = {
  id: "changed",
  header: "Last changed",
  sortable: true,
  cell: ({ changed, changedBy }) => (
    <>
      {changed} <Aside>{changedBy && `by ${changedBy}`}</Aside>
    </>
  ),
};

export function MembersTable({ version, members, dumps }: Props): ReactNode {
  const { query } = useUrlState();
  const { contents } = version.content.summary;
  const columns: Column<Member>[] = [
    {
      id: "name",
      header: "Name",
      sortable: true,
      cell: ({ name, path, aliases }) => (
        <>
          <RowLink href={versionHref(version, "member", { ...query, path })}>
            <Mono>{name}</Mono>
          </RowLink>
          {aliases && <Aside> also {aliases.replaceAll(" ", ", ")}</Aside>}
        </>
      ),
    },
    {
      id: "content",
      header: "Content",
      sortable: true,
      cell: ({ content }) => <div style={{ whiteSpace: "nowrap" }}>{contentLabel(content)}</div>,
    },
    {
      id: "dump",
      header: "Dump",
      sortable: true,
      cell: ({ dump, path }) =>
        dump ? (
          <Breakable text={dump} />
        ) : (
          <Aside>
            File <Breakable text={path} />
          </Aside>
        ),
    },
    ...(version.content.summary.statistics ? [CHANGED] : []),
    { id: "lines", header: "Lines", sortable: true, align: "right", cell: ({ lines }) => grouped(lines) },
    { id: "bytes", header: "Size", sortable: true, align: "right", cell: ({ bytes }) => sized(bytes) },
    {
      id: "findings",
      header: "Findings",
      sortable: true,
      align: "right",
      cell: ({ findings, severity }) =>
        severity && <SeverityChip severity={severity as Severity} label={`${findings} · ${severity}`} />,
    },
  ];
  const toolbar = (
    <>
      <SearchFilter label="Search by name" example="CUST* or PAY??01" />
      <ChoiceFilter
        name="content"
        label="Content"
        choices={contents.map(({ content }) => ({ value: content, label: contentLabel(content) }))}
      />
      <ChoiceFilter
        name="dump"
        label="Dump"
        choices={[{ value: "/", label: "Not from a dump" }, ...dumps.map((path) => ({ value: path, label: path }))]}
      />
      <ChoiceFilter
        name="findings"
        label="Findings"
        choices={[
          { value: "any", label: "Any finding" },
          ...SEVERITIES.map((value) => ({ value, label: SEVERITY_LABELS[value] })),
        ]}
      />
      <Box sx={{ ml: "auto" }}>
        {!isProvisional(version) && (
          <Button href={versionHref(version, "search")} startIcon={<Search />}>
            Search the text
          </Button>
        )}
        <DownloadButton variant="text" href={versionHref(version, "download/csv", query)}>
          List as CSV
        </DownloadButton>
      </Box>
    </>
  );
  const empty =
    contents.length > 0
      ? "No member matches. Change the search or the filters."
      : "This version has no members. The Files tab shows what was sent.";
  return (
    <DataTable
      label="Members"
      columns={columns}
      data={members}
      rowKey={({ id }) => id}
      empty={empty}
      toolbar={toolbar}
    />
  );
}
