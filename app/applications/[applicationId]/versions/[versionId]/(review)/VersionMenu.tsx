"use client";

import MoreVert from "@mui/icons-material/MoreVert";
import Menu from "@mui/material/Menu";
import MenuItem from "@mui/material/MenuItem";
import type { ReactNode } from "react";
import { useState } from "react";
import { VersionLabelFields } from "@/app/applications/VersionLabelFields";
import { versionHref } from "@/components/addresses";
import { settled } from "@/components/forms/action-result";
import { FormDialog } from "@/components/forms/FormDialog";
import { useForm } from "@/components/forms/use-form";
import { useAnnounce } from "@/components/shell/Announcer";
import { useMay } from "@/components/shell/access";
import { IconAction } from "@/components/shell/IconAction";
import { versionLabelSchema } from "@/lib/console/schemas";
import type { Version } from "@/lib/console/versions/version";
import { isBusy } from "@/lib/console/versions/version";
import type { Assessment } from "@/lib/console/workflow/verdict";
import { extractAgainAction, relabelVersionAction } from "../actions";
import { StepDialog } from "./StepDialog";

function RelabelDialog({ version: { id, name, date }, onClose }: { version: Version; onClose(): void }): ReactNode {
  const form = useForm({
    schema: versionLabelSchema,
    initial: { name, date },
    action: (label) => relabelVersionAction({ versionId: id, ...label }),
    onDone: onClose,
  });
  return (
    <FormDialog title="Rename version" form={form} onClose={onClose}>
      <VersionLabelFields form={form} />
    </FormDialog>
  );
}

/** What is seldom needed. */
export function VersionMenu({
  version,
  assessment,
}: {
  version: Version;
  assessment: Assessment | undefined;
}): ReactNode {
  const announce = useAnnounce();
  const [anchor, setAnchor] = useState<HTMLElement>();
  const [dialog, setDialog] = useState<"rename" | "deliver">();
  const close = (): void => setDialog(undefined);
  const opened = useMay("deliverer") && version.state === "opened";
  const idle = opened && !isBusy(version.job) && assessment !== undefined;
  async function extract(): Promise<void> {
    const result = await settled(extractAgainAction({ versionId: version.id }));
    if (!result.ok) announce(result.message, "error");
  }
  if (!opened && !assessment) return null;
  return (
    <>
      <IconAction
        label="More actions"
        aria-haspopup="menu"
        onClick={({ currentTarget }) => setAnchor(currentTarget)}
        sx={{ order: 2 }}
      >
        <MoreVert />
      </IconAction>
      <Menu
        open={anchor !== undefined}
        anchorEl={anchor}
        onClose={() => setAnchor(undefined)}
        onClick={() => setAnchor(undefined)}
      >
        {opened && <MenuItem onClick={() => setDialog("rename")}>Rename</MenuItem>}
        {idle && <MenuItem onClick={extract}>Extract again</MenuItem>}
        {idle && assessment.members === 0 && !version.stale && (
          <MenuItem onClick={() => setDialog("deliver")}>Deliver without members</MenuItem>
        )}
        {assessment && (
          <MenuItem component="a" download href={versionHref(version, "download/zip", { workspace: "true" })}>
            Download as a workspace
          </MenuItem>
        )}
        {assessment &&
          ["html", "json"].map((format) => (
            <MenuItem key={format} component="a" download href={versionHref(version, "download/report", { format })}>
              Report as {format.toUpperCase()}
            </MenuItem>
          ))}
      </Menu>
      {dialog === "rename" && <RelabelDialog version={version} onClose={close} />}
      {dialog === "deliver" && assessment && (
        <StepDialog version={version} assessment={assessment} step="Deliver" onClose={close} />
      )}
    </>
  );
}
