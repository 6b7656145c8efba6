"use client";

import Button from "@mui/material/Button";
import { useRouter } from "next/navigation";
import { type ReactNode, useTransition } from "react";

export function RefreshButton(): ReactNode {
  const router = useRouter();
  const [loading, start] = useTransition();
  return (
    <Button variant="outlined" aria-busy={loading} onClick={() => start(router.refresh)}>
      Refresh
    </Button>
  );
}
