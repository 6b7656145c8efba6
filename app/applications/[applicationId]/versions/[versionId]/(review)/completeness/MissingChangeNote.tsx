import Alert from "@mui/material/Alert";
import type { ReactNode } from "react";
import type { MissingChange } from "@/lib/inventory/references/completeness";
import { keyOf } from "@/lib/inventory/references/reference";
import { firstNames } from "@/lib/words";

const PARTS = [
  ["becameMissing", "Became missing", "warning"],
  ["resolved", "No longer missing", "success"],
  ["unneeded", "Still not delivered, but nothing in this version refers to them", "info"],
] as const;

export function MissingChangeNote({ change }: { change: MissingChange | undefined }): ReactNode {
  return PARTS.map(
    ([part, label, severity]) =>
      change?.[part][0] && (
        <Alert key={part} severity={severity} role="note" sx={{ mb: 2 }}>
          {label}: {firstNames(change[part].map(keyOf))}.
        </Alert>
      ),
  );
}
