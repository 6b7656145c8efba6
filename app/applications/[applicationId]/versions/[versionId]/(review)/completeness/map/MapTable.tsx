"use client";

import Box from "@mui/material/Box";
import Link from "@mui/material/Link";
import type { ReactNode } from "react";
import { mapHref, targetHref, type VersionAddress } from "@/components/addresses";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { ChoiceFilter } from "@/components/lists/filters";
import { Breakable } from "@/components/shell/Breakable";
import type { MapRow } from "@/lib/console/completeness/get-map";
import type { Page } from "@/lib/console/lists";
import { ROLES, type Role } from "@/lib/inventory/map/roles";
import { kindInWords } from "@/lib/inventory/map/shown-node";
import { grouped } from "@/lib/words";

interface Props {
  version: VersionAddress;
  label: string;
  empty: string;
  rows: Page<MapRow>;
  roles: Role[];
  /** The rows are what one node needs, or what depends on it. */
  aroundNode: boolean;
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function MapTable({ version, label, empty, rows, roles, aroundNode }: Props): ReactNode {
  const way: Column<MapRow> = {
    id: "near",
    header: "How",
    sortable: true,
    cell: ({ through, steps = 1 }) =>
      through ? `through ${through.name}${steps > 2 ? ` and ${grouped(steps - 2)} more` : ""}` : "directly",
  };
  const columns: Column<MapRow>[] = [
    {
      id: "name",
      header: "Name",
      sortable: true,
      cell: ({ key, name }) => <Link href={mapHref(version, key)}>{name}</Link>,
    },
    {
      id: aroundNode ? "kind" : "near",
      header: "Kind",
      sortable: !aroundNode,
      cell: (row) => (
        <Box sx={{ color: row.status === "missing" ? "error.main" : undefined }}>{capitalised(kindInWords(row))}</Box>
      ),
    },
    ...(aroundNode ? [way] : []),
    {
      id: "path",
      header: "File",
      cell: (row) =>
        row.path && (
          <Link href={targetHref(version, row)} title={row.path}>
            <Breakable text={row.path.split("/").slice(-2).join("/")} />
          </Link>
        ),
    },
    { id: "needs", header: "Uses", sortable: true, align: "right", cell: ({ needs }) => grouped(needs) },
    { id: "users", header: "Used by", sortable: true, align: "right", cell: ({ users }) => grouped(users) },
  ];
  const choices = [
    { value: "missing", label: "What is missing" },
    ...roles.map((value) => ({ value, label: capitalised(ROLES[value][1]) })),
  ];
  return (
    <Box id="list" sx={{ scrollMarginTop: 64 }}>
      <DataTable
        label={label}
        columns={columns}
        data={rows}
        rowKey={({ key }) => key}
        empty={empty}
        toolbar={<ChoiceFilter name="show" label="Show" choices={choices} />}
      />
    </Box>
  );
}
