import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import Link from "@mui/material/Link";
import type { ReactNode } from "react";
import { versionHref } from "@/components/addresses";
import { DownloadButton } from "@/components/shell/DownloadButton";
import { Mono } from "@/components/shell/Mono";
import { Section } from "@/components/shell/Section";
import { getRequest, type RequestFormat } from "@/lib/console/completeness/request-missing";
import { listLocations } from "@/lib/console/source-folders/list-source-folders";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { contentLabel } from "@/lib/inventory/contents";
import type { Named } from "@/lib/inventory/references/reference";
import { CSD_EXTRACT } from "@/lib/inventory/references/request";
import { firstNames } from "@/lib/words";
import { AddSourceButton } from "../fine-tune/AddSourceButton";

function Note({ children }: { children: ReactNode }): ReactNode {
  return (
    <Alert severity="info" role="note" sx={{ mt: 1.5 }}>
      {children}
    </Alert>
  );
}

/** What to send to the mainframe team, and where their answer goes. */
export async function Request({
  version,
  missing,
}: {
  version: ExtractedVersion;
  missing: Named[];
}): Promise<ReactNode> {
  const { libraries, shortened, invalid, transactions, absent, emptyReplies } = await getRequest(version, missing);
  const locations = await listLocations();
  const download = (format: RequestFormat, label: string): ReactNode => (
    <DownloadButton href={versionHref(version, "download/request", { format })}>{label}</DownloadButton>
  );
  return (
    <Section
      id="request"
      title="Ask the mainframe team"
      note="Send them the list. To save them work, attach the job, which runs on the mainframe, or the script, which downloads from it: either fetches exactly the missing members. Then add what comes back."
    >
      <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1 }}>
        {download("csv", "Missing list as CSV")}
        {libraries.length > 0 && download("jcl", "IEBPTPCH job")}
        {libraries.length > 0 && download("zowe", "Zowe CLI script")}
        {version.state === "opened" && (
          <AddSourceButton label="Add the follow-up dump" versionId={version.id} locations={locations} />
        )}
      </Box>
      {emptyReplies.length > 0 && (
        <Alert severity="warning" role="note" sx={{ mt: 1.5 }}>
          {firstNames(emptyReplies)} came back empty: none of the members was found there. Ask for another library to be
          tried, or mark the names as external.
        </Alert>
      )}
      {shortened.length + invalid.length + transactions.length > 0 && (
        <Note>
          {shortened.length > 0 && (
            <div>
              Asked for under their member names:{" "}
              {firstNames(shortened.map(({ name, member }) => `${name} as ${member}`))}.
            </div>
          )}
          {invalid.length > 0 && (
            <div>These are not valid member names, so the job leaves them out: {firstNames(invalid)}.</div>
          )}
          {transactions.length > 0 && (
            <div>
              A transaction is no member. For {firstNames(transactions)}, ask for what DFHCSDUP writes with{" "}
              <Mono wrap>{CSD_EXTRACT}</Mono>.
            </div>
          )}
        </Note>
      )}
      {absent.length > 0 && !version.configuration.auto && (
        <Note>
          No library reads some of the job's dumps yet. Before you add them, add{" "}
          <Link href="/settings/pds-libraries" color="inherit" underline="always">
            a library
          </Link>{" "}
          with the default settings for{" "}
          {absent.map(({ content, extension }) => `${extension} (${contentLabel(content)})`).join(", ")}.
        </Note>
      )}
    </Section>
  );
}
