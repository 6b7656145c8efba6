"use client";

import Alert from "@mui/material/Alert";
import AlertTitle from "@mui/material/AlertTitle";
import Box from "@mui/material/Box";
import Link from "@mui/material/Link";
import type { ReactNode } from "react";
import type { VersionAddress } from "@/components/addresses";
import { versionHref } from "@/components/addresses";
import type { Assessment, Reason } from "@/lib/console/workflow/verdict";
import { OUTCOMES } from "@/lib/console/workflow/verdict";
import { counted } from "@/lib/words";

const LEADS: Record<Reason["kind"], string> = {
  "no-members": "See what was sent",
  unread: "See these files",
  errors: "See the errors",
  drop: "See what is gone",
  missing: "See what is missing",
  unchecked: "See what was checked",
  unrecognised: "See these files",
  warnings: "See the warnings",
  changes: "Compare",
  followed: "See which",
  "unused-settings": "See which",
};

interface Props {
  version: VersionAddress;
  assessment: Pick<Assessment, "outcome" | "reasons" | "members">;
  /** Called when a link is followed. */
  onLeave?(): void;
}

/** The verdict with its reasons, each a link to where it can be mended. */
export function VerdictNote({ version, assessment: { outcome, reasons, members }, onLeave }: Props): ReactNode {
  const { label, severity } = OUTCOMES[outcome];
  return (
    <Alert severity={severity} role="note" aria-label="Verdict">
      <AlertTitle sx={{ fontSize: "1.1rem", fontWeight: 600, mt: -0.4 }}>{label}</AlertTitle>
      {outcome === "fit" &&
        `${counted(members, "member")} extracted with no error or warning, and nothing that they refer to is missing.`}
      {reasons.length > 0 && (
        <Box component="ul" sx={{ m: 0, pl: 2, "& li": { py: 0.25 } }}>
          {reasons.map(({ kind, text, page }) => (
            <li key={kind}>
              {text}{" "}
              <Link
                href={versionHref(version, page)}
                color="inherit"
                underline="always"
                onClick={onLeave}
                sx={{ fontWeight: 600, whiteSpace: "nowrap" }}
              >
                {LEADS[kind]}
              </Link>
            </li>
          ))}
        </Box>
      )}
    </Alert>
  );
}
