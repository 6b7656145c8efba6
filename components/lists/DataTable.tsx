"use client";

import Box from "@mui/material/Box";
import Card from "@mui/material/Card";
import LinearProgress from "@mui/material/LinearProgress";
import Table from "@mui/material/Table";
import TableContainer from "@mui/material/TableContainer";
import TableSortLabel from "@mui/material/TableSortLabel";
import Typography from "@mui/material/Typography";
import { type ColumnDef, functionalUpdate, rowSortingFeature, tableFeatures, useTable } from "@tanstack/react-table";
import type { ReactNode } from "react";
import type { Page } from "@/lib/console/lists";
import { Pager } from "./Pager";
import type { RowSelection } from "./Tick";
import { Tick } from "./Tick";
import { TABLE_LOOK, UNPAGED_LOOK } from "./table-look";
import { useUrlState } from "./use-url-state";

export interface Column<Row> {
  /** For a sortable column, its `sort` in the address. */
  id: string;
  header: string;
  cell(row: Row): ReactNode;
  sortable?: boolean;
  /** Numbers stand to the right, and sort largest first. */
  align?: "right";
}

interface Props<Row> {
  label: string;
  columns: Column<Row>[];
  /** One page of a list that the server sorts and pages, or all the rows of a short one. */
  data: Page<Row> | Row[];
  rowKey(row: Row): string | number;
  /** What to say when there are no rows. */
  empty: string;
  toolbar?: ReactNode;
  /** Gives each row that has a `nameOf` a box to tick. */
  selection?: RowSelection<Row> | undefined;
}

const SORTED = { asc: "ascending", desc: "descending" } as const;

const features = tableFeatures({ rowSortingFeature });

/** The one table of the console. Sorting and paging go through the address. */
export function DataTable<Row extends object>({
  label,
  columns,
  data,
  rowKey,
  empty,
  toolbar,
  selection,
}: Props<Row>): ReactNode {
  const { change, loading } = useUrlState();
  const [page, rows] = Array.isArray(data) ? [undefined, data] : [data, data.rows];
  const sorting = page ? [{ id: page.sort, desc: page.order === "desc" }] : [];
  const table = useTable({
    features,
    data: rows,
    columns: columns.map(
      ({ id, sortable = false, align, cell }): ColumnDef<typeof features, Row> => ({
        id,
        accessorFn: cell,
        enableSorting: sortable,
        sortDescFirst: align === "right",
      }),
    ),
    state: { sorting },
    manualSorting: true,
    enableMultiSort: false,
    enableSortingRemoval: false,
    onSortingChange: (update) => {
      const [next] = functionalUpdate(update, sorting);
      change({ sort: next?.id, order: next?.desc ? "desc" : "asc" });
    },
  });

  return (
    <Card sx={{ position: "relative" }}>
      {loading && <LinearProgress aria-label="Loading" sx={{ position: "absolute", inset: "0 0 auto", height: 3 }} />}
      {toolbar && (
        <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1.5, px: 2, pt: 1.5, pb: 0.5, alignItems: "center" }}>
          {toolbar}
        </Box>
      )}
      <TableContainer tabIndex={0} role="group" aria-label={label}>
        <Table aria-label={label} aria-busy={loading} sx={page ? TABLE_LOOK : UNPAGED_LOOK}>
          <thead>
            <tr>
              {selection && (
                <td className="tick">
                  <Tick rows={rows} label="Select all on this page" selection={selection} />
                </td>
              )}
              {table.getAllLeafColumns().map((column, index) => {
                const sorted = column.getIsSorted();
                const { header, align } = columns[index] ?? {};
                return (
                  <th key={column.id} scope="col" className={align} aria-sort={sorted ? SORTED[sorted] : undefined}>
                    {column.getCanSort() ? (
                      <TableSortLabel
                        active={sorted !== false}
                        direction={sorted || column.getFirstSortDir()}
                        onClick={column.getToggleSortingHandler()}
                      >
                        {header}
                      </TableSortLabel>
                    ) : (
                      header
                    )}
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={rowKey(row)}>
                {selection && (
                  <td className="tick">
                    <Tick rows={[row]} selection={selection} />
                  </td>
                )}
                {columns.map(({ id, align, cell }) => (
                  <td key={id} className={align}>
                    {cell(row)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </Table>
      </TableContainer>
      {rows.length === 0 && (
        <Typography color="textSecondary" sx={{ p: 3, textAlign: "center" }}>
          {empty}
        </Typography>
      )}
      {page && page.total > 0 && <Pager page={page.page} size={page.size} total={page.total} change={change} />}
    </Card>
  );
}
