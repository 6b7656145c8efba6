import Check from "@mui/icons-material/Check";
import Chip from "@mui/material/Chip";
import type { ReactNode } from "react";

/** Marks what was mended, until the version is extracted again. */
export function PendingChip(): ReactNode {
  return <Chip size="small" color="success" variant="outlined" icon={<Check />} label="Changed, to be extracted" />;
}
