"use client";

import TablePagination from "@mui/material/TablePagination";
import type { ReactNode } from "react";
import { type ListState, PAGE_SIZES } from "@/lib/console/lists";
import { grouped } from "@/lib/words";
import type { Query } from "../addresses";
import { useHydrated } from "../shell/use-hydrated";

interface Props extends Pick<ListState, "page" | "size"> {
  total: number;
  change(changes: Query): void;
}

/** As high as the controls, so that nothing moves when they come. */
const WAITING = { height: 52, lineHeight: "52px", paddingRight: 24, textAlign: "right", fontSize: "0.875rem" } as const;

/** The end of a table that has pages. Its controls need the browser's script, so the server does not render them. */
export function Pager({ page, size, total, change }: Props): ReactNode {
  const range = `${grouped((page - 1) * size + 1)} - ${grouped(Math.min(total, page * size))} of ${grouped(total)}`;
  if (!useHydrated()) return <div style={WAITING}>{range}</div>;
  return (
    <TablePagination
      component="div"
      count={total}
      page={page - 1}
      rowsPerPage={size}
      rowsPerPageOptions={[...new Set([...PAGE_SIZES, size])]}
      labelDisplayedRows={() => range}
      showFirstButton={total > size * 2}
      showLastButton={total > size * 2}
      onPageChange={(_event, index) => change({ page: index + 1 })}
      onRowsPerPageChange={(event) => change({ size: event.target.value })}
      sx={{ "& .MuiToolbar-root": { flexWrap: "wrap", justifyContent: "flex-end", pr: 1.5 } }}
    />
  );
}
