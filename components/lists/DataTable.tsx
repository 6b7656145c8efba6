"use client";

import Box from "@mui/material/Box";
import Card from "@mui/material/Card";
import LinearProgress from "@mui/material/LinearProgress";
import Table from "@mui/material/Table";
import TableBody from "@mui/material/TableBody";
import TableCell from "@mui/material/TableCell";
import TableContainer from "@mui/material/TableContainer";
import TableHead from "@mui/material/TableHead";
import TablePagination from "@mui/material/TablePagination";
import TableRow from "@mui/material/TableRow";
import TableSortLabel from "@mui/material/TableSortLabel";
import Typography from "@mui/material/Typography";
import { type ColumnDef, functionalUpdate, rowSortingFeature, tableFeatures, useTable } from "@tanstack/react-table";
import type { ReactNode } from "react";
import { PAGE_SIZES, type Page } from "@/lib/console/lists";
import { grouped } from "@/lib/words";
import type { RowSelection } from "./Tick";
import { Tick } from "./Tick";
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

const TICK_CELL = { width: 0, pr: 0, "&&&": { py: 0 } };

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
    getRowId: (row) => String(rowKey(row)),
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
        <Table
          size="small"
          aria-label={label}
          aria-busy={loading}
          sx={{
            "& th, & td": { py: 0.75 },
            "& td > .MuiIconButton-root, & td > .MuiButton-root, & td > .MuiChip-root": { my: -0.5 },
          }}
        >
          <TableHead>
            <TableRow>
              {selection && (
                <TableCell component="td" sx={TICK_CELL}>
                  <Tick rows={rows} label="Select all on this page" selection={selection} />
                </TableCell>
              )}
              {table.getAllLeafColumns().map((column, index) => {
                const sorted = column.getIsSorted();
                const { header, align } = columns[index] ?? {};
                return (
                  <TableCell key={column.id} align={align} sortDirection={sorted}>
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
                  </TableCell>
                );
              })}
            </TableRow>
          </TableHead>
          <TableBody sx={page ? undefined : { "& tr:last-child td": { border: 0 } }}>
            {table.getRowModel().rows.map((row) => (
              <TableRow key={row.id} hover>
                {selection && (
                  <TableCell sx={TICK_CELL}>
                    <Tick rows={[row.original]} selection={selection} />
                  </TableCell>
                )}
                {columns.map(({ id, align, cell }) => (
                  <TableCell
                    key={id}
                    align={align}
                    sx={align && { whiteSpace: "nowrap", fontVariantNumeric: "tabular-nums" }}
                  >
                    {cell(row.original)}
                  </TableCell>
                ))}
              </TableRow>
            ))}
          </TableBody>
        </Table>
      </TableContainer>
      {rows.length === 0 && (
        <Typography color="textSecondary" sx={{ p: 3, textAlign: "center" }}>
          {empty}
        </Typography>
      )}
      {page && page.total > 0 && (
        <TablePagination
          component="div"
          count={page.total}
          page={page.page - 1}
          rowsPerPage={page.size}
          rowsPerPageOptions={[...new Set([...PAGE_SIZES, page.size])]}
          labelDisplayedRows={({ from, to, count }) => `${grouped(from)} - ${grouped(to)} of ${grouped(count)}`}
          showFirstButton={page.total > page.size * 2}
          showLastButton={page.total > page.size * 2}
          onPageChange={(_event, index) => change({ page: index + 1 })}
          onRowsPerPageChange={(event) => change({ size: event.target.value })}
          sx={{ "& .MuiToolbar-root": { flexWrap: "wrap", justifyContent: "flex-end", pr: 1.5 } }}
        />
      )}
    </Card>
  );
}
