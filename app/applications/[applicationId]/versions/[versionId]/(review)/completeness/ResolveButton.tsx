"use client";
import Button from "@mui/material/Button";
import Checkbox from "@mui/material/Checkbox";
import FormControlLabel from "@mui/material/FormControlLabel";
import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import { type ReactNode, useState } from "react";
import { z } from "zod";
import { FormDialog } from "@/components/forms/FormDialog";
import { useForm } from "@/components/forms/use-form";
import { Only } from "@/components/shell/access";
import { standsForSchema } from "@/lib/console/schemas";
import type { Named } from "@/lib/inventory/references/reference";
import { KINDS } from "@/lib/inventory/references/reference";
import { resolveNameAction } from "./actions";

interface Props extends Named {
  versionId: number;
  /** The names of members that have it. */
  members: string[];
}

const formSchema = z
  .object({
    names: z
      .string()
      .transform((text) => text.split(/[\s,]+/).filter(Boolean))
      .pipe(standsForSchema),
    member: z.string(),
    none: z.boolean(),
  })
  .refine(({ names, none }) => none || names.length > 0, { path: ["names"], message: "Give at least one name" });

function ResolveDialog({ versionId, kind, name, members, onClose }: Props & { onClose(): void }): ReactNode {
  const form = useForm({
    schema: formSchema,
    initial: { names: "", member: "", none: false },
    action: ({ names, member, none }) =>
      resolveNameAction({ versionId, kind, name, member, standsFor: none ? [] : names }),
    onDone: onClose,
  });
  const { none } = form.values;
  return (
    <FormDialog title={`What does ${name} stand for?`} form={form} width="xs" onClose={onClose}>
      <TextField
        label={`${KINDS[kind].label} names`}
        autoFocus
        disabled={none}
        {...form.field("names", "With blanks or commas between them. Each is then found, or missing.")}
      />
      <FormControlLabel
        label="Nothing more that has to be delivered"
        sx={{ mt: -1.5 }}
        control={<Checkbox checked={none} onChange={(_event, checked) => form.set({ none: checked, names: "" })} />}
      />
      <TextField
        select
        label="In"
        slotProps={{ select: { displayEmpty: true }, inputLabel: { shrink: true } }}
        {...form.field("member", "It holds for this version and later ones.")}
      >
        <MenuItem value="">Every member</MenuItem>
        {members.map((member) => (
          <MenuItem key={member} value={member}>
            {member}
          </MenuItem>
        ))}
      </TextField>
    </FormDialog>
  );
}

export function ResolveButton(props: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Only for="deliverer">
      <Button size="small" aria-label={`Resolve: ${props.name}`} onClick={() => setOpen(true)}>
        Resolve
      </Button>
      {open && <ResolveDialog {...props} onClose={() => setOpen(false)} />}
    </Only>
  );
}
