"use client";

import Alert from "@mui/material/Alert";
import AlertTitle from "@mui/material/AlertTitle";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Chip from "@mui/material/Chip";
import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import { type ReactNode, useState } from "react";
import { ConfirmButton } from "@/components/forms/ConfirmButton";
import { CopyButton } from "@/components/forms/CopyButton";
import { FormDialog } from "@/components/forms/FormDialog";
import { useForm } from "@/components/forms/use-form";
import type { Column } from "@/components/lists/DataTable";
import { StackingTable } from "@/components/lists/StackingTable";
import { Mono } from "@/components/shell/Mono";
import { Section } from "@/components/shell/Section";
import { Time } from "@/components/shell/Time";
import type { ApiKey } from "@/lib/console/access/api-keys";
import { KEY_LIFETIMES, newApiKeySchema } from "@/lib/console/access/key-lifetime";
import { createApiKeyAction, revokeApiKeyAction } from "./actions";

function Expiry({ at }: { at: Date | null }): ReactNode {
  if (!at) return "Never";
  return at > new Date() ? <Time value={at} /> : <Chip size="small" variant="outlined" color="error" label="Expired" />;
}

const COLUMNS: Column<ApiKey>[] = [
  { id: "name", header: "Name", cell: ({ name }) => name },
  { id: "start", header: "Key", cell: ({ start }) => <Mono>{start}…</Mono> },
  { id: "created", header: "Created", cell: ({ createdAt }) => <Time value={createdAt} /> },
  { id: "expires", header: "Expires", cell: ({ expiresAt }) => <Expiry at={expiresAt} /> },
  {
    id: "used",
    header: "Last used",
    cell: ({ lastRequest }) => (lastRequest ? <Time value={lastRequest} /> : "Never"),
  },
  {
    id: "actions",
    header: "Action",
    align: "right",
    cell: ({ id, name }) => (
      <ConfirmButton
        label="Revoke"
        title={`Revoke the key ${name}?`}
        text="Whatever uses it is refused from now on."
        action={() => revokeApiKeyAction({ id })}
        done="The key was revoked."
      />
    ),
  },
];

function KeyDialog({ onClose }: { onClose(key?: string): void }): ReactNode {
  const form = useForm({
    schema: newApiKeySchema,
    initial: { name: "", days: "90" },
    action: createApiKeyAction,
    onDone: onClose,
  });
  return (
    <FormDialog title="Create API key" form={form} submitLabel="Create" width="xs" onClose={() => onClose()}>
      <TextField label="Key name" autoFocus {...form.field("name", "What will use it.")} />
      <TextField select label="Expires" {...form.field("days", "An expired key is refused, and leaves the list.")}>
        {KEY_LIFETIMES.map((days) => (
          <MenuItem key={days} value={String(days)}>
            After {days} days
          </MenuItem>
        ))}
        <MenuItem value="0">Never</MenuItem>
      </TextField>
    </FormDialog>
  );
}

export function ApiKeys({ keys }: { keys: ApiKey[] }): ReactNode {
  const [creating, setCreating] = useState(false);
  const [created, setCreated] = useState<string>();
  const create = (
    <Button variant="contained" onClick={() => setCreating(true)}>
      Create key
    </Button>
  );
  function close(key?: string): void {
    setCreating(false);
    setCreated(key);
  }
  return (
    <Section
      title="API keys"
      note="A key acts with your role, in the REST API and in pds-console deliver."
      actions={create}
    >
      {created && keys.some(({ start }) => start && created.startsWith(start)) && (
        <Alert
          severity="success"
          onClose={() => setCreated(undefined)}
          sx={{ mb: 1.5, "& code": { userSelect: "all" } }}
        >
          <AlertTitle>Copy the key now. It is not shown again.</AlertTitle>
          <Box sx={{ display: "flex", flexWrap: "wrap", alignItems: "center", gap: 1.5 }}>
            <Mono wrap>{created}</Mono>
            <CopyButton size="small" variant="outlined" color="inherit" text={created} done="The key was copied.">
              Copy
            </CopyButton>
          </Box>
        </Alert>
      )}
      <StackingTable label="API keys" columns={COLUMNS} data={keys} rowKey={({ id }) => id} empty="You have no key." />
      {creating && <KeyDialog onClose={close} />}
    </Section>
  );
}
