"use client";

import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import { useMay } from "@/components/shell/access";
import { EmptyState } from "@/components/shell/EmptyState";
import { DropArea } from "@/components/source/DropArea";
import type { Opening } from "./use-source-choice";

interface Props {
  title: string;
  /** Whether a source folder is set. */
  folders: boolean;
  onOpen(opening: Opening): void;
}

/** What a list shows while it is empty. */
export function FirstDrop({ title, folders, onOpen }: Props): ReactNode {
  if (!useMay("deliverer"))
    return <EmptyState title={title} text="Your role lets you see source once someone has added it." />;
  const fromFolder = folders && (
    <Button variant="outlined" onClick={() => onOpen("folder")}>
      From a source folder
    </Button>
  );
  return (
    <DropArea large onChosen={onOpen} actions={fromFolder}>
      <Typography variant="h2">{title}. Drop whatever you were sent.</Typography>
      <Typography color="textSecondary" sx={{ maxWidth: 560, mb: 1 }}>
        A ZIP, folders or single files, in any mix: you need not know their format. You get ordinary source files,
        called members, and a list of what is missing.
      </Typography>
    </DropArea>
  );
}
