"use client";

import Alert from "@mui/material/Alert";
import type { ButtonProps } from "@mui/material/Button";
import CircularProgress from "@mui/material/CircularProgress";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/forms/ActionButton";
import { Only } from "@/components/shell/access";
import { useRefresh } from "@/components/shell/use-refresh";
import type { Version } from "@/lib/console/versions/version";
import { isBusy } from "@/lib/console/versions/version";
import { checkAgainAction } from "./actions";

export function CheckAgainButton({
  versionId,
  ...looks
}: { versionId: number } & Pick<ButtonProps, "color" | "size">): ReactNode {
  return (
    <Only for="deliverer">
      <ActionButton {...looks} sx={{ whiteSpace: "nowrap" }} action={() => checkAgainAction({ versionId })}>
        Check again
      </ActionButton>
    </Only>
  );
}

interface Props {
  versionId: number;
  check: Version["check"];
  /** What the version's references are, if they are not this release's. */
  lacking: "none" | "earlier" | undefined;
}

/** Says that a check runs, has failed, or is called for. */
export function CheckNote({ versionId, check, lacking }: Props): ReactNode {
  const busy = isBusy(check);
  useRefresh(busy);
  if (busy)
    return (
      <Alert severity="info" role="status" icon={<CircularProgress size={20} aria-label="Checking" />} sx={{ mb: 2 }}>
        The version is being checked again. You can leave this page.
      </Alert>
    );
  const failed = check?.status === "failed";
  if (!failed && !lacking) return null;
  return (
    <Alert
      severity={failed ? "error" : "warning"}
      role="note"
      action={<CheckAgainButton versionId={versionId} color="inherit" size="small" />}
      sx={{ mb: 2 }}
    >
      {failed
        ? `The check failed. ${check.error}`
        : `An earlier release ${lacking === "none" ? "extracted this version without looking for references" : "checked this version, and followed no variables, symbols, PL/I, assembler or REXX"}. Checking again needs no originals, and changes no member.`}
    </Alert>
  );
}
