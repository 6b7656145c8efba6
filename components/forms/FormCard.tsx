"use client";

import Alert from "@mui/material/Alert";
import Button from "@mui/material/Button";
import Card from "@mui/material/Card";
import type { ReactNode, SubmitEvent } from "react";
import { rememberFocus } from "./remember-focus";
import type { Submittable } from "./use-form";

/** A form that stands on a page. */
export function FormCard({
  form,
  submitLabel = "Save",
  readOnly,
  children,
}: {
  form: Submittable;
  submitLabel?: string;
  readOnly?: boolean;
  children: ReactNode;
}): ReactNode {
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void form.submit().then(rememberFocus());
  }
  return (
    <Card
      component="form"
      method="post"
      noValidate
      onSubmit={submit}
      sx={{ display: "flex", flexDirection: "column", gap: 2, p: 2.5, maxWidth: 720 }}
    >
      {children}
      {form.failure && <Alert severity="error">{form.failure}</Alert>}
      <Button type="submit" variant="contained" loading={form.busy} disabled={readOnly} sx={{ alignSelf: "start" }}>
        {submitLabel}
      </Button>
    </Card>
  );
}
