"use client";

import Chip from "@mui/material/Chip";
import type { ReactNode } from "react";
import type { VersionAddress } from "@/components/addresses";
import { versionHref } from "@/components/addresses";
import { AppLink } from "@/components/shell/AppLink";
import type { Outcome } from "@/lib/console/workflow/verdict";
import { OUTCOMES } from "@/lib/console/workflow/verdict";

export function VerdictChip({ version, outcome }: { version: VersionAddress; outcome: Outcome }): ReactNode {
  const { label, severity } = OUTCOMES[outcome];
  return <Chip size="small" color={severity} label={label} clickable component={AppLink} href={versionHref(version)} />;
}
