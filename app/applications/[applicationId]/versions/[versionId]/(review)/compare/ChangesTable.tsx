"use client";

import Box from "@mui/material/Box";
import Chip from "@mui/material/Chip";
import Link from "@mui/material/Link";
import type { ReactNode } from "react";
import { type VersionAddress, versionHref } from "@/components/addresses";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { ChoiceFilter, SearchFilter } from "@/components/lists/filters";
import { useUrlState } from "@/components/lists/use-url-state";
import { Breakable } from "@/components/shell/Breakable";
import type { TouchingChange } from "@/lib/console/completeness/list-touched";
import type { Page } from "@/lib/console/lists";
import { CHANGES } from "@/lib/inventory/compare";
import { CHANGE_LOOKS } from "./change-looks";
import { TouchedNote } from "./TouchedNote";

export function ChangesTable({
  version,
  baseId,
  changes,
}: {
  version: VersionAddress;
  baseId: number;
  changes: Page<TouchingChange>;
}): ReactNode {
  const { query } = useUrlState();
  const columns: Column<TouchingChange>[] = [
    {
      id: "kind",
      header: "Change",
      sortable: true,
      cell: ({ kind }) => <Chip size="small" variant="outlined" {...CHANGE_LOOKS[kind]} />,
    },
    {
      id: "path",
      header: "Member",
      sortable: true,
      cell: ({ before, after }) => (
        <Link href={versionHref(version, "diff", { with: baseId, before, after, numbers: query.numbers })}>
          <Breakable text={after ?? before ?? ""} />
        </Link>
      ),
    },
    {
      id: "note",
      header: "Note",
      cell: ({ before, after, renumbered, touched }) => (
        <Box sx={{ color: "text.secondary" }}>
          {before && after && before !== after && <Breakable text={`Was ${before}. `} />}
          {renumbered && "Only sequence numbers or line ends differ."}
          {touched && (
            <TouchedNote
              version={after ? version : { ...version, id: baseId }}
              path={after ?? before ?? ""}
              removed={!after}
              touched={touched}
            />
          )}
        </Box>
      ),
    },
  ];
  const kinds = [
    ...CHANGES.map((value) => ({ value, label: CHANGE_LOOKS[value].label })),
    { value: "all", label: "All members" },
  ];
  const toolbar = (
    <>
      <SearchFilter label="Search by path" />
      <ChoiceFilter name="kind" label="Show" all="All differences" choices={kinds} />
    </>
  );
  return (
    <DataTable
      label="Changes"
      columns={columns}
      data={changes}
      rowKey={({ before, after }) => `${before}:${after}`}
      empty={query.q || query.kind ? "No member matches." : "The two versions have the same members."}
      toolbar={toolbar}
    />
  );
}
