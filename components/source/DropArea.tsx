"use client";

import UploadFile from "@mui/icons-material/UploadFile";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import type { ReactNode } from "react";
import { useRef } from "react";
import type { Dropped } from "./dropped";
import { chosen } from "./dropped";

function Chooser({
  label,
  folder,
  onChosen,
}: {
  label: string;
  folder?: boolean;
  onChosen(items: Dropped[]): void;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button variant="outlined" onClick={() => input.current?.click()}>
        {label}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple
        aria-label={label}
        {...(folder && { webkitdirectory: "" })}
        onChange={({ target }) => {
          if (target.files?.[0]) onChosen(chosen(target.files));
          target.value = "";
        }}
      />
    </>
  );
}

interface Props {
  /** It is the main thing on its page. */
  large?: boolean;
  /** Buttons beside those that choose files. */
  actions?: ReactNode;
  onChosen(items: Dropped[]): void;
  children: ReactNode;
}

/** Shows where to drop, and chooses for those who would rather not. The drop itself is `PageDrop`'s. */
export function DropArea({ large, actions, onChosen, children }: Props): ReactNode {
  return (
    <Box
      sx={{
        display: "flex",
        flexDirection: "column",
        alignItems: "center",
        textAlign: "center",
        gap: 1.5,
        px: 2,
        py: large ? 7 : 2,
        border: "2px dashed",
        borderColor: "divider",
        borderRadius: 1,
        bgcolor: "background.paper",
      }}
    >
      {large && <UploadFile color="primary" sx={{ fontSize: 48 }} />}
      {children}
      <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1, justifyContent: "center" }}>
        <Chooser label="Choose files" onChosen={onChosen} />
        <Chooser folder label="Choose a folder" onChosen={onChosen} />
        {actions}
      </Box>
    </Box>
  );
}
