"use client";

import Copy from "@mui/icons-material/ContentCopyOutlined";
import Button, { type ButtonProps } from "@mui/material/Button";
import type { ReactNode } from "react";
import { useAnnounce } from "../shell/Announcer";

/** Browsers offer `navigator.clipboard` only on HTTPS and on localhost. */
function copyByCommand(text: string): boolean {
  let copied = false;
  const fill = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
    copied = event.clipboardData !== null;
  };
  document.addEventListener("copy", fill);
  document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

interface Props extends ButtonProps {
  text: string;
  /** Announced on success. */
  done: string;
}

export function CopyButton({ text, done, ...props }: Props): ReactNode {
  const announce = useAnnounce();
  async function run(): Promise<void> {
    if (await copy(text)) announce(done);
    else announce("The browser did not allow copying. Select the text, and copy it with the keyboard.", "error");
  }
  return <Button startIcon={<Copy />} onClick={run} {...props} />;
}
