import Alert from "@mui/material/Alert";
import AlertTitle from "@mui/material/AlertTitle";
import Box from "@mui/material/Box";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import { versionHref } from "@/components/addresses";
import { DownloadButton } from "@/components/shell/DownloadButton";
import { Figure } from "@/components/shell/Figure";
import { Section } from "@/components/shell/Section";
import { Time } from "@/components/shell/Time";
import type { Version } from "@/lib/console/versions/version";
import { getVerdict } from "@/lib/console/workflow/get-verdict";
import { OUTCOMES } from "@/lib/console/workflow/verdict-words";
import { completeShare } from "@/lib/inventory/references/completeness";
import { counted, grouped } from "@/lib/words";
import { extractedPage } from "../../version-page";
import { ChangeCounts } from "../compare/ChangeCounts";
import { MissingChangeNote } from "../completeness/MissingChangeNote";
import { FindingSummary } from "../FindingSummary";

const SEVERITY = { fit: "success", doubtful: "warning", unfit: "error" } as const;

function DecisionNote({ version: { state, decision } }: { version: Version }): ReactNode {
  return (
    decision && (
      <Section title="Decision">
        <Typography sx={{ whiteSpace: "pre-wrap", overflowWrap: "anywhere" }}>
          {state === "accepted" ? "Accepted" : "Rejected"} by {decision.by} on <Time value={decision.at} />
          {decision.comment ? `: ${decision.comment}` : "."}
        </Typography>
      </Section>
    )
  );
}

export default extractedPage(async (version) => {
  const { outcome, errors, warnings, completeness, missingChange, comparison } = await getVerdict(version);
  const facts = [
    counted(errors, "error"),
    counted(warnings, "warning"),
    ...(completeness ? [counted(completeness.missing, "missing name")] : []),
    ...(comparison?.drops.length ? ["a sharp drop in members"] : []),
  ];
  return (
    <>
      <Alert severity={SEVERITY[outcome]} role="note" sx={{ mb: 3 }}>
        <AlertTitle>{OUTCOMES[outcome]}</AlertTitle>
        {facts.join(", ")}. {version.state === "opened" && "Deliver the version to accept or reject it."}
      </Alert>
      <DecisionNote version={version} />
      {completeness && (
        <Section title="Completeness">
          <Box sx={{ display: "flex", flexWrap: "wrap", gap: 2, mb: 2 }}>
            <Figure label="Missing" value={grouped(completeness.missing)} href={versionHref(version, "completeness")} />
            <Figure
              label="Programs with all their copybooks"
              value={completeness.programs > 0 ? completeShare(completeness) : "No programs"}
            />
          </Box>
          <MissingChangeNote change={missingChange} />
        </Section>
      )}
      <Section title={comparison ? `Changes since ${comparison.base.name}` : "Changes"}>
        {comparison ? (
          <ChangeCounts version={version} comparison={comparison} query={{ with: comparison.base.id }} />
        ) : (
          <Typography color="textSecondary">There is no earlier version to compare with.</Typography>
        )}
      </Section>
      <Section title="Findings">
        <FindingSummary version={version} />
      </Section>
      <Section title="Delivery report" note="All of this, with the settings used and each file's SHA-256.">
        <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1 }}>
          <DownloadButton href={versionHref(version, "download/report", { format: "html" })}>
            Report as HTML
          </DownloadButton>
          <DownloadButton href={versionHref(version, "download/report", { format: "json" })}>
            Report as JSON
          </DownloadButton>
        </Box>
      </Section>
    </>
  );
});
