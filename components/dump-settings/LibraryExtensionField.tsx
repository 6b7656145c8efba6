"use client";

import Alert from "@mui/material/Alert";
import TextField from "@mui/material/TextField";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { extensionWarning } from "@/lib/console/libraries/extension-warning";
import type { FieldProps } from "../forms/use-form";

const HELP = "The end of the dump's file name, such as COPYX or COB.PDS.";
/** COBX is COB for a moment while it is typed. */
const PAUSE_MS = 700;

/** Takes `form.field("libraryExtension")`. Its form is not submitted before a warning has been shown. */
export function LibraryExtensionField({ helperText, ...field }: FieldProps & { autoFocus?: boolean }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const warning = extensionWarning(field.value);
  const [shown, setShown] = useState(warning);
  useEffect(() => {
    if (!warning) return setShown(undefined);
    if (warning === shown) return;
    const form = input.current?.form;
    const timer = setTimeout(() => setShown(warning), PAUSE_MS);
    function warnFirst(event: Event): void {
      event.preventDefault();
      event.stopPropagation();
      setShown(warning);
    }
    form?.addEventListener("submit", warnFirst);
    return () => {
      clearTimeout(timer);
      form?.removeEventListener("submit", warnFirst);
    };
  }, [warning, shown]);
  return (
    <>
      <TextField label="Library extension" inputRef={input} helperText={helperText.trim() || HELP} {...field} />
      {warning && warning === shown && (
        <Alert severity="warning">{warning} Save only if your dumps are named so.</Alert>
      )}
    </>
  );
}
