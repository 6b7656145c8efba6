import Box from "@mui/material/Box";
import Chip, { type ChipProps } from "@mui/material/Chip";
import type { ReactNode } from "react";
import type { Version, VersionState } from "@/lib/console/versions/version";
import { isBusy } from "@/lib/console/versions/version";

const LOOKS = {
  queued: { label: "Extracting", color: "info" },
  running: { label: "Extracting", color: "info" },
  failed: { label: "Failed", color: "error" },
  cancelled: { label: "Cancelled", color: "default" },
  opened: { label: "Opened", color: "primary" },
  delivered: { label: "Delivered", color: "primary" },
  accepted: { label: "Accepted", color: "success" },
  rejected: { label: "Rejected", color: "error" },
} satisfies Record<string, ChipProps>;

export const STATE_MEANINGS: Record<VersionState, string> = {
  opened: "Opened means that it can still be changed. Nothing has been handed to an analyzer.",
  delivered: "Delivered means that it is frozen, and waits to be accepted or rejected.",
  accepted: "It was accepted. The current version is the one that the analyzer gets.",
  rejected: "It was rejected, and stays on record.",
};

export function VersionStatus({ version }: { version: Version }): ReactNode {
  const { job, content, state, current } = version;
  const shown = job && (isBusy(job) || !content) ? job.status : state;
  return (
    <Box sx={{ display: "flex", gap: 0.5 }}>
      <Chip
        size="small"
        variant="outlined"
        {...LOOKS[shown]}
        title={shown === state ? STATE_MEANINGS[state] : undefined}
      />
      {current && <Chip size="small" variant="outlined" color="success" label="Current" />}
    </Box>
  );
}
