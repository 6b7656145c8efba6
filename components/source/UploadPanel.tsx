"use client";

import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Chip from "@mui/material/Chip";
import LinearProgress from "@mui/material/LinearProgress";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import { counted, grouped, sized } from "@/lib/words";
import { DropArea } from "./DropArea";
import type { Dropped } from "./dropped";
import { joined } from "./dropped";
import type { UploadProgress } from "./use-upload";

const LISTED = 8;

interface Props {
  items: Dropped[];
  progress: UploadProgress | undefined;
  onChange(items: Dropped[]): void;
}

function Sending({ sent, size, waiting }: UploadProgress): ReactNode {
  return (
    <Box>
      <LinearProgress
        aria-label="Upload"
        variant="determinate"
        value={(100 * sent) / Math.max(1, size)}
        color={waiting ? "warning" : "primary"}
      />
      <Typography variant="body2" color="textSecondary" sx={{ mt: 0.5 }}>
        {sized(sent)} of {sized(size)} sent.{" "}
        <span role="status">
          {waiting
            ? "The connection is lost. The upload goes on when it is back."
            : "Stay on this page until it is done."}
        </span>
      </Typography>
    </Box>
  );
}

export function UploadPanel({ items, progress, onChange }: Props): ReactNode {
  const files = items.flatMap((item) => item.files);
  const list = items.length > 0 && (
    <>
      <Box
        role="group"
        aria-label="To be uploaded"
        sx={{
          display: "flex",
          flexWrap: "wrap",
          gap: 0.75,
          justifyContent: "center",
          alignItems: "center",
          maxWidth: "100%",
        }}
      >
        {items.slice(0, LISTED).map((item) => (
          <Chip
            key={item.name}
            size="small"
            label={item.folder ? `${item.name}/` : item.name}
            onDelete={progress ? undefined : () => onChange(items.filter((each) => each !== item))}
          />
        ))}
        {items.length > LISTED && <Typography variant="body2">and {grouped(items.length - LISTED)} more</Typography>}
      </Box>
      <Typography variant="body2" color="textSecondary" align="center">
        {counted(files.length, "file")}, {sized(files.reduce((sum, { file }) => sum + file.size, 0))}.
        {!progress && " You can drop more."}
      </Typography>
    </>
  );
  if (progress)
    return (
      <>
        {list}
        <Sending {...progress} />
      </>
    );
  return (
    <DropArea
      onChosen={(added) => onChange(joined(items, added))}
      actions={items.length > 1 && <Button onClick={() => onChange([])}>Clear</Button>}
    >
      {list || <Typography>Drop files, folders and archives, in any mix</Typography>}
    </DropArea>
  );
}
