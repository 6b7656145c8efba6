"use client";

import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Dialog from "@mui/material/Dialog";
import DialogActions from "@mui/material/DialogActions";
import DialogContent from "@mui/material/DialogContent";
import DialogTitle from "@mui/material/DialogTitle";
import useMediaQuery from "@mui/material/useMediaQuery";
import { type ReactNode, type SubmitEvent, useEffect, useState } from "react";
import { Breakable } from "../shell/Breakable";
import { rememberFocus } from "./remember-focus";
import type { Submittable } from "./use-form";

interface Props {
  title: string;
  form: Submittable;
  /** Null when there is nothing to submit. */
  submitLabel?: string | null;
  /** The action cannot be undone. */
  destructive?: boolean;
  width?: "xs" | "sm" | "md" | "xl";
  onClose(): void;
  children: ReactNode;
}

/** Enter submits and Escape cancels. A click beside it does nothing, so that no typing is lost. */
export function FormDialog({
  title,
  form,
  submitLabel = "Save",
  destructive,
  width = "sm",
  onClose,
  children,
}: Props): ReactNode {
  const narrow = useMediaQuery("(max-width: 600px)", { noSsr: true });
  // Noted in the first render, before the dialog takes the focus.
  const [restoreFocus] = useState(rememberFocus);
  useEffect(() => restoreFocus, [restoreFocus]);
  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    event.stopPropagation();
    const element = event.currentTarget;
    await form.submit();
    requestAnimationFrame(() => element.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus());
  }
  return (
    <Dialog
      open
      fullWidth
      maxWidth={width}
      fullScreen={narrow && width !== "xs"}
      onClose={(_event, reason) => reason === "escapeKeyDown" && onClose()}
    >
      <Box component="form" noValidate autoComplete="off" onSubmit={submit} sx={{ display: "contents" }}>
        <DialogTitle>
          <Breakable text={title} />
        </DialogTitle>
        <DialogContent sx={{ overflowWrap: "anywhere", "& table": { overflowWrap: "normal" } }}>
          <Box sx={{ display: "flex", flexDirection: "column", gap: 2, pt: 1 }}>{children}</Box>
        </DialogContent>
        {form.failure && (
          <Alert severity="error" sx={{ mx: 3, mb: 1 }}>
            {form.failure}
          </Alert>
        )}
        <DialogActions sx={{ px: 3, pb: 2 }}>
          <Button onClick={onClose} autoFocus={destructive}>
            {submitLabel ? "Cancel" : "Close"}
          </Button>
          {submitLabel && (
            <Button type="submit" variant="contained" color={destructive ? "error" : "primary"} loading={form.busy}>
              {submitLabel}
            </Button>
          )}
        </DialogActions>
      </Box>
    </Dialog>
  );
}
