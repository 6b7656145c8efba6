"use client";

import Checkbox from "@mui/material/Checkbox";
import FormControlLabel from "@mui/material/FormControlLabel";
import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import type { ReactNode } from "react";
import { callSignIn } from "@/components/forms/call-sign-in";
import { FormDialog } from "@/components/forms/FormDialog";
import { NewPasswordFields, NO_PASSWORD, withRepeatedPassword } from "@/components/forms/NewPasswordFields";
import { type FieldProps, useForm } from "@/components/forms/use-form";
import type { User } from "@/lib/console/access/users";
import { ROLES, type Role } from "@/lib/console/actors/roles";
import { addUserSchema, changeUserSchema, resetPasswordSchema } from "@/lib/console/schemas";
import { addUserAction, changeUserAction, resetPasswordAction } from "./actions";

export const ROLE_LABELS: Record<Role, string> = {
  viewer: "Viewer",
  deliverer: "Deliverer",
  administrator: "Administrator",
};

const ROLE_HELP =
  "A viewer reads and downloads. A deliverer also adds and accepts versions. An administrator does everything.";

function RoleField(props: FieldProps): ReactNode {
  return (
    <TextField select label="Role" {...props}>
      {ROLES.map((role) => (
        <MenuItem key={role} value={role}>
          {ROLE_LABELS[role]}
        </MenuItem>
      ))}
    </TextField>
  );
}

/** The `first` user is an administrator, and is signed in at once. */
export function AddUserDialog({ first, sso, onClose }: { first: boolean; sso: boolean; onClose(): void }): ReactNode {
  const form = useForm({
    schema: withRepeatedPassword(addUserSchema),
    initial: { name: "", email: "", role: first ? "administrator" : "viewer", ...NO_PASSWORD },
    action: addUserAction,
    onDone: (_value, { email, password }) =>
      first ? callSignIn("sign-in/email", { email, password }).then(() => location.reload()) : onClose(),
  });
  return (
    <FormDialog title={first ? "Create an administrator" : "Add user"} form={form} onClose={onClose}>
      <TextField label="Name" autoFocus {...form.field("name")} />
      <TextField label="Email" type="email" {...form.field("email", "What they sign in with. No mail is sent.")} />
      {!first && <RoleField {...form.field("role", ROLE_HELP)} />}
      <NewPasswordFields form={form} label="Password" help={sso ? "Leave it empty for single sign-on only." : ""} />
    </FormDialog>
  );
}

export function EditUserDialog({ user, onClose }: { user: User; onClose(): void }): ReactNode {
  const form = useForm({ schema: changeUserSchema, initial: user, action: changeUserAction, onDone: onClose });
  return (
    <FormDialog title={`Edit ${user.email}`} form={form} onClose={onClose}>
      <TextField label="Name" autoFocus {...form.field("name")} />
      <RoleField {...form.field("role", ROLE_HELP)} />
      <FormControlLabel
        label="Disabled: their sessions and API keys end"
        control={<Checkbox checked={form.values.disabled} onChange={(_event, disabled) => form.set({ disabled })} />}
      />
    </FormDialog>
  );
}

export function ResetPasswordDialog({ user: { email }, onClose }: { user: User; onClose(): void }): ReactNode {
  const form = useForm({
    schema: withRepeatedPassword(resetPasswordSchema),
    initial: { email, ...NO_PASSWORD },
    action: resetPasswordAction,
    onDone: onClose,
  });
  return (
    <FormDialog title={`Reset the password of ${email}`} form={form} onClose={onClose}>
      <NewPasswordFields form={form} help="Their sessions end, and their API keys are revoked." autoFocus />
    </FormDialog>
  );
}
