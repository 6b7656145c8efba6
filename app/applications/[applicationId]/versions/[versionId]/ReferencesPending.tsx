"use client";

import Card from "@mui/material/Card";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import { useRefresh } from "@/components/shell/use-refresh";

/** Stands in for what shows references, and renews the page until they are known. */
export function ReferencesPending({ text }: { text: string }): ReactNode {
  useRefresh(true);
  return (
    <Card component="aside" aria-label="References" sx={{ p: 2 }}>
      <Typography variant="body2" color="textSecondary" role="status">
        {text}
      </Typography>
    </Card>
  );
}
