import Checkbox from "@mui/material/Checkbox";
import type { ReactNode } from "react";

export interface RowSelection<Row> {
  names: Set<string>;
  nameOf(row: Row): string | undefined;
  onChange(names: Set<string>): void;
}

/** The box that selects one row, or several at once. */
export function Tick<Row>({
  rows,
  label,
  selection: { names, nameOf, onChange },
}: {
  rows: Row[];
  label?: string;
  selection: RowSelection<Row>;
}): ReactNode {
  const own = rows.flatMap((row) => nameOf(row) ?? []);
  const ticked = own.filter((name) => names.has(name)).length;
  return (
    own.length > 0 && (
      <Checkbox
        size="small"
        sx={{ p: 0.25 }}
        checked={ticked === own.length}
        slotProps={{ input: { "aria-label": label ?? `Select ${own[0]}` } }}
        onChange={(_event, checked) =>
          onChange(new Set(checked ? [...names, ...own] : [...names].filter((name) => !own.includes(name))))
        }
      />
    )
  );
}
