import Box from "@mui/material/Box";
import type { ReactNode } from "react";

const LOOK = {
  height: 45,
  m: "-5px 0 0",
  p: "0 30px 0 8px",
  border: "1px solid rgba(var(--mui-palette-common-onBackgroundChannel) / 0.23)",
  borderRadius: 1,
  overflow: "hidden",
  whiteSpace: "nowrap",
  "& legend": { px: "5px", fontSize: "0.75rem", lineHeight: "11px", color: "text.secondary" },
  "& div": { pl: "5px", lineHeight: "28px", overflow: "hidden", textOverflow: "ellipsis" },
};

/** Holds the place of a drop-down list, which cannot open before the browser's script runs and is slow to render on the server. */
export function WaitingChoice({ label, text, sx }: { label: string; text?: string; sx: object }): ReactNode {
  return (
    <Box component="fieldset" aria-hidden sx={{ ...LOOK, ...sx }}>
      <legend>{label}</legend>
      <div>{text}</div>
    </Box>
  );
}
