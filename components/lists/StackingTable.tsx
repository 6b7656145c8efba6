"use client";

import Box from "@mui/material/Box";
import type { ComponentProps, ReactNode } from "react";
import { DataTable } from "./DataTable";

/** A table whose rows become short lists in a narrow window, where its last columns would be out of sight. */
export function StackingTable<Row extends object>(props: ComponentProps<typeof DataTable<Row>>): ReactNode {
  const labels = props.columns.map(({ id, header }, index) => [
    `& td:nth-of-type(${index + 1})::before`,
    id === "actions" ? {} : { content: JSON.stringify(header), float: "left", ml: -10, color: "text.secondary" },
  ]);
  const stacked = {
    "& thead, & td:empty": { display: "none" },
    "& table, & tbody, & tr, & td": { display: "block" },
    "& tr": { py: 1, borderBottom: 1, borderColor: "divider" },
    "& table tr td": { py: 0.25, pl: 12, border: 0, textAlign: "left", overflowWrap: "break-word" },
    "& td > *": { minWidth: "0 !important" },
    ...Object.fromEntries(labels),
  };
  return (
    <Box sx={{ "@media (max-width: 600px)": stacked }}>
      <DataTable {...props} />
    </Box>
  );
}
