"use client";

import Button from "@mui/material/Button";
import { type ReactNode, useState } from "react";
import { VersionLabelFields } from "@/app/applications/VersionLabelFields";
import { FormDialog } from "@/components/forms/FormDialog";
import { useForm } from "@/components/forms/use-form";
import { Only } from "@/components/shell/access";
import { versionLabelSchema } from "@/lib/console/schemas";
import type { Version } from "@/lib/console/versions/version";
import { relabelVersionAction } from "../actions";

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

export function RelabelButton({ version }: { version: Version }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Only for="deliverer">
        <Button onClick={() => setOpen(true)}>Rename</Button>
      </Only>
      {open && <RelabelDialog version={version} onClose={() => setOpen(false)} />}
    </>
  );
}
