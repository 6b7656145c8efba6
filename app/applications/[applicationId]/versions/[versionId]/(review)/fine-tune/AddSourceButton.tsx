"use client";

import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { type ReactNode, useState } from "react";
import * as z from "zod";
import { useSourceChoice } from "@/app/applications/use-source-choice";
import { FormDialog } from "@/components/forms/FormDialog";
import { useForm } from "@/components/forms/use-form";
import { Only } from "@/components/shell/access";
import { sourceLabel, type VersionSource } from "@/lib/console/versions/version";
import { addSourceAction } from "./actions";

interface Props {
  versionId: number;
  locations: string[];
  /** The source that the new one takes the place of. */
  replaced?: VersionSource;
}

function AddSourceDialog({ versionId, locations, replaced, onClose }: Props & { onClose(): void }): ReactNode {
  const chooser = useSourceChoice(locations);
  const form = useForm({
    schema: z.object({}),
    initial: {},
    action: () => chooser.deliver((source) => addSourceAction({ versionId, source, replaces: replaced?.id })),
    onDone: onClose,
  });
  function cancel(): void {
    chooser.cancel();
    onClose();
  }
  return (
    <FormDialog
      title={replaced ? `Replace ${sourceLabel(replaced)}` : "Add source"}
      form={form}
      submitLabel={replaced ? "Replace and extract" : "Add and extract"}
      onClose={cancel}
    >
      <Typography variant="body2">
        {replaced
          ? `What you choose is extracted in its place.${replaced.kept ? " The earlier upload is deleted." : ""}`
          : "Its files join those of the other sources. Where two have the same path, both are kept."}
      </Typography>
      {chooser.fields}
    </FormDialog>
  );
}

export function AddSourceButton({ label, ...props }: Props & { label: string }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Only for="deliverer">
        <Button variant="outlined" onClick={() => setOpen(true)}>
          {label}
        </Button>
      </Only>
      {open && <AddSourceDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
