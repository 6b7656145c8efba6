"use client";

import Button from "@mui/material/Button";
import TextField from "@mui/material/TextField";
import { type ReactNode, useState } from "react";
import * as z from "zod";
import { ActionButton } from "@/components/forms/ActionButton";
import { callSignIn } from "@/components/forms/call-sign-in";
import { FormDialog } from "@/components/forms/FormDialog";
import { NewPasswordFields, NO_PASSWORD, withRepeatedPassword } from "@/components/forms/NewPasswordFields";
import { useForm } from "@/components/forms/use-form";
import { useAnnounce } from "@/components/shell/Announcer";
import { useActor } from "@/components/shell/access";
import { Breakable } from "@/components/shell/Breakable";
import { PageHeader } from "@/components/shell/PageHeader";
import { passwordSchema } from "@/lib/console/schemas";

const schema = withRepeatedPassword(z.object({ currentPassword: z.string(), password: passwordSchema }));

function PasswordDialog({ onClose }: { onClose(): void }): ReactNode {
  const announce = useAnnounce();
  const form = useForm({
    schema,
    initial: { currentPassword: "", ...NO_PASSWORD },
    action: ({ currentPassword, password }) =>
      callSignIn("change-password", { currentPassword, newPassword: password, revokeOtherSessions: true }),
    onDone: () => {
      announce("Your password was changed, and your other sessions were ended.");
      onClose();
    },
  });
  return (
    <FormDialog title="Change password" form={form} width="xs" onClose={onClose}>
      <TextField
        label="Current password"
        type="password"
        autoComplete="current-password"
        autoFocus
        {...form.field("currentPassword")}
      />
      <NewPasswordFields form={form} />
    </FormDialog>
  );
}

export function AccountHeader(): ReactNode {
  const actor = useActor();
  const [changing, setChanging] = useState(false);
  return (
    <PageHeader title="Your account" note={<Breakable text={`${actor?.name}, ${actor?.role}`} />}>
      <Button onClick={() => setChanging(true)}>Change password</Button>
      <ActionButton variant="outlined" action={() => callSignIn("sign-out")} onDone={() => location.assign("/sign-in")}>
        Sign out
      </ActionButton>
      {changing && <PasswordDialog onClose={() => setChanging(false)} />}
    </PageHeader>
  );
}
