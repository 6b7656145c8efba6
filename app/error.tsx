"use client";

import Button from "@mui/material/Button";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/shell/EmptyState";

export default function ErrorPage({ error }: { error: Error & { digest?: string } }): ReactNode {
  const text = error.digest
    ? `Try again. If it stays so, tell an administrator: the server's log has the cause, under the id ${error.digest}.`
    : "Check that the server is running.";
  return (
    <EmptyState heading="h1" title="This page could not be shown" text={text}>
      <Button variant="contained" onClick={() => location.reload()}>
        Try again
      </Button>
    </EmptyState>
  );
}
