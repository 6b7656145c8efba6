import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import Link from "@mui/material/Link";
import type { ReactNode } from "react";
import { versionHref } from "@/components/addresses";
import { DownloadButton } from "@/components/shell/DownloadButton";
import { Section } from "@/components/shell/Section";
import { punchJobFor } from "@/lib/console/completeness/request-missing";
import { listLocations } from "@/lib/console/source-folders/list-source-folders";
import type { Version } from "@/lib/console/versions/version";
import { contentLabel } from "@/lib/inventory/contents";
import { KINDS, type Named } from "@/lib/inventory/references/reference";
import { firstNames } from "@/lib/words";
import { AddSourceButton } from "../fine-tune/AddSourceButton";

/** What to send to the mainframe team, and where their answer goes. */
export async function Request({ version, missing }: { version: Version; missing: Named[] }): Promise<ReactNode> {
  const { invalid, absent } = await punchJobFor(missing);
  const locations = await listLocations();
  return (
    <Section
      title="Ask the mainframe team"
      note="The job punches exactly the missing members. Add the dumps that come back, and the list shrinks."
    >
      <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1 }}>
        <DownloadButton href={versionHref(version, "download/request", { format: "csv" })}>
          Missing list as CSV
        </DownloadButton>
        {invalid.length < missing.length && (
          <DownloadButton href={versionHref(version, "download/request", { format: "jcl" })}>
            IEBPTPCH job
          </DownloadButton>
        )}
        {version.state === "opened" && (
          <AddSourceButton label="Add the follow-up dump" versionId={version.id} locations={locations} />
        )}
      </Box>
      {invalid.length > 0 && (
        <Alert severity="info" role="note" sx={{ mt: 1.5 }}>
          These are not valid member names, so the job leaves them out: {firstNames(invalid.map(({ name }) => name))}.
        </Alert>
      )}
      {absent.length > 0 && !version.configuration.auto && (
        <Alert severity="info" role="note" sx={{ mt: 1.5 }}>
          No library reads some of the job's dumps yet. Before you add them, add{" "}
          <Link href="/settings/pds-libraries" color="inherit" underline="always">
            a library
          </Link>{" "}
          with the default settings for{" "}
          {absent.map(({ kind, extension }) => `${extension} (${contentLabel(KINDS[kind].content)})`).join(", ")}.
        </Alert>
      )}
    </Section>
  );
}
