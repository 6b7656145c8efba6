"use client";

import Box from "@mui/material/Box";
import Link from "@mui/material/Link";
import type { ReactNode } from "react";
import { type VersionAddress, versionHref } from "@/components/addresses";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { Mono } from "@/components/shell/Mono";
import type { Page } from "@/lib/console/lists";
import { grouped } from "@/lib/words";
import { MemberLink } from "../../MemberLink";

export interface Group {
  name: string;
  paths: string[];
  identical?: boolean;
}

const SHOWN = 20;

/** Names with the members that bear them. Each further member can be set beside the first. */
export function GroupsTable({
  version,
  label,
  empty,
  groups,
}: {
  version: VersionAddress;
  label: string;
  empty: string;
  groups: Page<Group>;
}): ReactNode {
  const columns: Column<Group>[] = [
    { id: "name", header: "Name", sortable: true, cell: ({ name }) => <Mono>{name}</Mono> },
    {
      id: "paths",
      header: "Members",
      cell: ({ paths, identical }) => (
        <Box sx={{ display: "grid", gap: 0.5 }}>
          {paths.slice(0, SHOWN).map((path, index) => (
            <Box key={path} sx={{ display: "flex", flexWrap: "wrap", columnGap: 2 }}>
              <MemberLink full version={version} path={path} />
              {index === 0 && identical === false && (
                <Box component="span" sx={{ color: "text.secondary" }}>
                  is taken
                </Box>
              )}
              {index > 0 && !identical && (
                <Link href={versionHref(version, "diff", { before: paths[0], after: path })}>Differences</Link>
              )}
            </Box>
          ))}
          {paths.length > SHOWN && `and ${grouped(paths.length - SHOWN)} more`}
        </Box>
      ),
    },
  ];
  if (groups.rows[0]?.identical !== undefined)
    columns.push({ id: "text", header: "Text", cell: ({ identical }) => (identical ? "Identical" : "Differing") });
  return (
    <DataTable label={label} columns={columns} data={groups} rowKey={({ paths }) => paths[0] ?? ""} empty={empty} />
  );
}
