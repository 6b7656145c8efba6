import Box from "@mui/material/Box";
import TextField from "@mui/material/TextField";
import type { ReactNode } from "react";
import type { Form } from "@/components/forms/use-form";

export function VersionLabelFields({ form }: { form: Pick<Form<{ name: string; date: string }>, "field"> }): ReactNode {
  return (
    <Box sx={{ display: "grid", gap: 2, gridTemplateColumns: { sm: "1fr 180px" } }}>
      <TextField
        label="Version name"
        autoFocus
        {...form.field("name", "Any name that is unique in this application.")}
      />
      <TextField
        label="Date"
        type="date"
        slotProps={{ inputLabel: { shrink: true } }}
        {...form.field("date", "The day of its source.")}
      />
    </Box>
  );
}

/** In the user's time zone. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
