"use client";

import Button from "@mui/material/Button";
import MenuItem from "@mui/material/MenuItem";
import type { ReactNode } from "react";
import { useState } from "react";
import { z } from "zod";
import { FormDialog } from "@/components/forms/FormDialog";
import { useForm } from "@/components/forms/use-form";
import { Only } from "@/components/shell/access";
import { CONTENT_IDS } from "@/lib/inventory/contents";
import { correctMemberAction } from "../actions";
import { ContentField } from "../ContentField";

interface Props {
  versionId: number;
  member: { name: string; path: string; content: string };
}

const AUTOMATIC = "automatic";

function CorrectDialog({
  versionId,
  member: { name, path, content },
  onClose,
}: Props & { onClose(): void }): ReactNode {
  const form = useForm({
    schema: z.object({ content: z.enum([AUTOMATIC, ...CONTENT_IDS]) }),
    initial: { content },
    action: ({ content: chosen }) =>
      correctMemberAction({ versionId, path, content: chosen === AUTOMATIC ? undefined : chosen }),
    onDone: onClose,
  });
  return (
    <FormDialog title={`What is ${name}?`} form={form} width="xs" onClose={onClose}>
      <ContentField {...form.field("content", "It holds from the next extraction on, and for later versions.")}>
        <MenuItem value={AUTOMATIC}>Automatic</MenuItem>
      </ContentField>
    </FormDialog>
  );
}

export function CorrectButton(props: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Only for="deliverer">
      <Button onClick={() => setOpen(true)}>Change content</Button>
      {open && <CorrectDialog {...props} onClose={() => setOpen(false)} />}
    </Only>
  );
}
