import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import type { ReactNode } from "react";
import type { Detection } from "@/lib/dump/detection/detect";
import { Message } from "../shell/Mono";

/** What detection found and why, or that it found nothing. */
export function DetectionNote({ found, onClose }: { found: Detection | undefined; onClose(): void }): ReactNode {
  if (!found)
    return (
      <Alert severity="warning" onClose={onClose}>
        No known or repeated banner was found, and the fields are unchanged. Type the text that stands before each
        member's name. If this is an archive, unpack it first.
      </Alert>
    );
  return (
    <Alert severity={found.sure ? "success" : "warning"} onClose={onClose}>
      {found.sure ? "Detected" : "Not sure, but it may be"}: {found.label}; {found.encoding}
      {found.records.toLowerCase() === found.format ? "" : `; ${found.records}`}.
      <details>
        <summary>Why</summary>
        <Box component="ul" sx={{ m: 0, pl: 2.5 }}>
          {[...new Set(Object.values(found.reasons))].map((reason) => (
            <li key={reason}>
              <Message text={reason} />
            </li>
          ))}
        </Box>
      </details>
    </Alert>
  );
}
