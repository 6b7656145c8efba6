import Alert from "@mui/material/Alert";
import type { ReactNode } from "react";
import type { MissingChange } from "@/lib/inventory/references/completeness";
import { KIND_IDS, type Named } from "@/lib/inventory/references/reference";
import { firstNames } from "@/lib/words";

const PARTS = [
  ["becameMissing", "Became missing", "warning"],
  ["resolved", "No longer missing", "success"],
  ["unneeded", "Still not delivered, but nothing in this version refers to them", "info"],
] as const;

/** As in "copybook ADDRESS; programs PAY, TAX". */
function byKindInWords(needs: Named[]): string {
  return KIND_IDS.flatMap((kind) => {
    const names = needs.filter((each) => each.kind === kind).map(({ name }) => name);
    return names.length > 0 ? `${kind.replace("-", " ")}${names.length > 1 ? "s" : ""} ${firstNames(names)}` : [];
  }).join("; ");
}

export function MissingChangeNote({ change }: { change: MissingChange | undefined }): ReactNode {
  return PARTS.map(
    ([part, label, severity]) =>
      change?.[part][0] && (
        <Alert key={part} severity={severity} role="note" sx={{ mb: 2 }}>
          {label}: {byKindInWords(change[part])}.
        </Alert>
      ),
  );
}
