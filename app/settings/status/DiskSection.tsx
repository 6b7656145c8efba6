import Card from "@mui/material/Card";
import LinearProgress from "@mui/material/LinearProgress";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import { Section } from "@/components/shell/Section";
import type { Readiness } from "@/lib/console/status/check-readiness";
import { sized } from "@/lib/words";

export function DiskSection({ disk, enough }: { disk: NonNullable<Readiness["disk"]>; enough: boolean }): ReactNode {
  const { freeBytes, totalBytes } = disk;
  return (
    <Section title="Disk" note="The disk that holds the data folder, with whatever else is on it.">
      <Card sx={{ px: 2, py: 1.5 }}>
        <Typography sx={{ mb: 1 }}>
          {sized(freeBytes)} free of {sized(totalBytes)}
        </Typography>
        <LinearProgress
          aria-label="Share of the disk that is taken"
          variant="determinate"
          color={enough ? "primary" : "error"}
          value={totalBytes > 0 ? 100 * (1 - freeBytes / totalBytes) : 0}
          sx={{ height: 8, borderRadius: 1 }}
        />
      </Card>
    </Section>
  );
}
