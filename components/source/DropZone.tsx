"use client";

import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import { type DragEvent, type ReactNode, useRef, useState } from "react";
import { useAnnounce } from "../shell/Announcer";

interface Props {
  /** The text of the button that opens the file chooser. */
  label: string;
  disabled?: boolean;
  compact?: boolean;
  onFile(file: File): void;
  children: ReactNode;
}

export function DropZone({ label, disabled, compact, onFile, children }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const announce = useAnnounce();
  const [over, setOver] = useState(false);

  function drop(event: DragEvent): void {
    event.preventDefault();
    setOver(false);
    const { files, items } = event.dataTransfer;
    if (disabled || !files[0]) return;
    if (files.length > 1 || items[0]?.webkitGetAsEntry()?.isDirectory) announce("Drop one file here.", "error");
    else onFile(files[0]);
  }

  return (
    <Box
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={drop}
      sx={{
        display: "flex",
        flexDirection: compact ? "row" : "column",
        flexWrap: "wrap",
        alignItems: "center",
        textAlign: compact ? "left" : "center",
        gap: 1.5,
        p: compact ? 1.5 : 4,
        border: "2px dashed",
        borderColor: over ? "primary.main" : "divider",
        bgcolor: over ? "action.hover" : undefined,
        borderRadius: 1,
      }}
    >
      {children}
      <Button variant="outlined" size="small" disabled={disabled} onClick={() => input.current?.click()}>
        {label}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        aria-label={label}
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          target.value = "";
        }}
      />
    </Box>
  );
}
