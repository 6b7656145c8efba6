"use client";

import Button, { type ButtonProps } from "@mui/material/Button";
import { type ReactNode, useTransition } from "react";
import { useAnnounce } from "../shell/Announcer";
import { type ActionResult, settled } from "./action-result";
import { rememberFocus } from "./remember-focus";

interface Props<Value> extends Omit<ButtonProps, "action"> {
  action(): Promise<ActionResult<Value>>;
  onDone?(value: Value): void;
}

/** A button that runs a server action, and announces its failure. */
export function ActionButton<Value>({ action, onDone, ...props }: Props<Value>): ReactNode {
  const announce = useAnnounce();
  const [busy, startTransition] = useTransition();
  async function run(): Promise<void> {
    const restoreFocus = rememberFocus();
    const result = await settled(action());
    restoreFocus();
    if (result.ok) onDone?.(result.value);
    else announce(result.message, "error");
  }
  return <Button loading={busy} onClick={() => startTransition(run)} {...props} />;
}
