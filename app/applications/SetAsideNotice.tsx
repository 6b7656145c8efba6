import Alert from "@mui/material/Alert";
import Link from "@mui/material/Link";
import type { ReactNode } from "react";
import { counted } from "@/lib/words";

export function SetAsideNotice({ files }: { files: number }): ReactNode {
  return (
    <Alert severity="warning" role="note" sx={{ mb: 2 }}>
      Versions may be missing here: {counted(files, "stored file")} that the database does not know{" "}
      {files === 1 ? "was" : "were"} set aside. Nothing was deleted.{" "}
      <Link href="/settings/status" color="inherit" underline="always">
        See how to bring them back
      </Link>
    </Alert>
  );
}
