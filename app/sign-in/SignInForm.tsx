"use client";

import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import TextField from "@mui/material/TextField";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import * as z from "zod";
import { ActionButton } from "@/components/forms/ActionButton";
import { callSignIn } from "@/components/forms/call-sign-in";
import { FormCard } from "@/components/forms/FormCard";
import { useForm } from "@/components/forms/use-form";
import { userKeySchema } from "@/lib/console/schemas";
import { EMPTY_FIELD } from "@/lib/extraction/settings/setting-readers";

const schema = userKeySchema.extend({ password: z.string().min(1, EMPTY_FIELD) });

interface Props {
  /** Where to go afterwards. */
  target: string;
  sso: boolean;
  /** Why single sign-on has just failed. */
  refusal: string | undefined;
}

export function SignInForm({ target, sso, refusal }: Props): ReactNode {
  const form = useForm({
    schema,
    initial: { email: "", password: "" },
    action: (values) => callSignIn("sign-in/email", values),
    onDone: () => location.assign(target),
  });
  return (
    <Box sx={{ display: "grid", gap: 2, maxWidth: 400, mx: "auto", mt: { sm: 6 } }}>
      <Typography variant="h1">Sign in</Typography>
      {refusal && <Alert severity="error">{refusal}</Alert>}
      <FormCard form={form} submitLabel="Sign in">
        <TextField label="Email" type="email" autoComplete="username" autoFocus {...form.field("email")} />
        <TextField label="Password" type="password" autoComplete="current-password" {...form.field("password")} />
      </FormCard>
      {sso && (
        <ActionButton
          variant="outlined"
          action={() =>
            callSignIn("sign-in/social", { provider: "sso", callbackURL: target, errorCallbackURL: "/sign-in" })
          }
          onDone={({ url }) => url && location.assign(url)}
        >
          Use single sign-on
        </ActionButton>
      )}
    </Box>
  );
}
