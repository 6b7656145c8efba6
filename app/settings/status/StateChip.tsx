import Chip from "@mui/material/Chip";
import type { ReactNode } from "react";

const LOOKS = {
  ok: { label: "OK", color: "success" },
  failed: { label: "Failed", color: "error" },
  unknown: { label: "Not known", color: "default" },
  never: { label: "Never run", color: "default" },
} as const;

export function StateChip({ state }: { state: keyof typeof LOOKS }): ReactNode {
  return <Chip size="small" variant="outlined" {...LOOKS[state]} />;
}
