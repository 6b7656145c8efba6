"use client";

import Link from "@mui/material/Link";
import type { ReactNode } from "react";
import { versionHref } from "@/components/addresses";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { ChoiceFilter, SearchFilter } from "@/components/lists/filters";
import type { Page } from "@/lib/console/lists";
import type { OtherFile } from "@/lib/console/review/list-other-files";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { sized } from "@/lib/words";

const OUTCOMES = [
  { value: "carried", label: "Carried over" },
  { value: "excluded", label: "Excluded" },
];

export function OtherFilesTable({ version, files }: { version: ExtractedVersion; files: Page<OtherFile> }): ReactNode {
  const columns: Column<OtherFile>[] = [
    {
      id: "path",
      header: "File",
      sortable: true,
      cell: ({ path, reason }) =>
        reason ? (
          path
        ) : (
          <Link component="a" download href={versionHref(version, "download/file", { path })}>
            {path}
          </Link>
        ),
    },
    {
      id: "reason",
      header: "Outcome",
      sortable: true,
      cell: ({ reason }) => (reason ? `Excluded: ${reason}` : "Carried over unchanged"),
    },
    {
      id: "bytes",
      header: "Size",
      sortable: true,
      align: "right",
      cell: ({ bytes }) => bytes !== null && sized(bytes),
    },
  ];
  const { carried, excluded } = version.content.summary;
  const any = carried + excluded > 0;
  const toolbar = any && (
    <>
      <SearchFilter label="Search by path" />
      <ChoiceFilter name="outcome" label="Outcome" choices={OUTCOMES} />
    </>
  );
  const empty = any ? "No file matches." : "Every delivered file is a dump or mainframe source.";
  return (
    <DataTable
      label="Other files"
      columns={columns}
      data={files}
      rowKey={({ id }) => id}
      empty={empty}
      toolbar={toolbar}
    />
  );
}
