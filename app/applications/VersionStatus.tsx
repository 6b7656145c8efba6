import Box from "@mui/material/Box";
import Chip, { type ChipProps } from "@mui/material/Chip";
import type { ReactNode } from "react";
import type { Version } from "@/lib/console/versions/version";
import { isBusy } from "@/lib/console/versions/version";

const LOOKS = {
  queued: { label: "Extracting", color: "info" },
  running: { label: "Extracting", color: "info" },
  failed: { label: "Failed", color: "error" },
  cancelled: { label: "Cancelled", color: "default" },
  opened: { label: "Opened", color: "primary" },
  delivered: { label: "Delivered", color: "warning" },
  accepted: { label: "Accepted", color: "success" },
  rejected: { label: "Rejected", color: "error" },
} satisfies Record<string, ChipProps>;

export function VersionStatus({ version }: { version: Version }): ReactNode {
  const { job, content, state, current } = version;
  return (
    <Box sx={{ display: "flex", gap: 0.5 }}>
      <Chip size="small" variant="outlined" {...LOOKS[job && (isBusy(job) || !content) ? job.status : state]} />
      {current && <Chip size="small" color="success" label="Current" />}
    </Box>
  );
}
