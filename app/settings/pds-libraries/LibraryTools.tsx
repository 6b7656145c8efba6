"use client";

import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import { type ReactNode, useState } from "react";
import { ActionButton } from "@/components/forms/ActionButton";
import { Only } from "@/components/shell/access";
import { DownloadButton } from "@/components/shell/DownloadButton";
import type { StandardLibrary } from "@/lib/console/libraries/preview-standard-libraries";
import { previewStandardLibrariesAction } from "./actions";
import { ImportDialog } from "./ImportDialog";
import { StandardLibrariesDialog } from "./StandardLibrariesDialog";

/** What acts on the table as a whole. */
export function LibraryTools(): ReactNode {
  const [standard, setStandard] = useState<StandardLibrary[]>();
  const [importing, setImporting] = useState(false);
  return (
    <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1, mt: 1.5 }}>
      <DownloadButton variant="text" href="/settings/pds-libraries/export">
        Export
      </DownloadButton>
      <Only for="administrator">
        <Button onClick={() => setImporting(true)}>Import</Button>
        <ActionButton action={previewStandardLibrariesAction} onDone={setStandard}>
          Add the standard libraries
        </ActionButton>
      </Only>
      {importing && <ImportDialog onClose={() => setImporting(false)} />}
      {standard && <StandardLibrariesDialog libraries={standard} onClose={() => setStandard(undefined)} />}
    </Box>
  );
}
