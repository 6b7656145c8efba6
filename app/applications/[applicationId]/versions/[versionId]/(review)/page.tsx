import Box from "@mui/material/Box";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/shell/EmptyState";
import { Section } from "@/components/shell/Section";
import { isBusy, isExtracted } from "@/lib/console/versions/version";
import type { VersionRoute } from "../version-page";
import { assessmentOf, versionOf } from "../version-page";
import { ContentChart } from "./ContentChart";
import { FindingSummary } from "./FindingSummary";
import { ProjectsTable } from "./ProjectsTable";
import { Totals } from "./Totals";
import { VerdictNote } from "./VerdictNote";
import { Workflow } from "./Workflow";

const pair = {
  display: "grid",
  gap: "12px 24px",
  gridTemplateColumns: { xs: "minmax(0, 1fr)", md: "minmax(0, 3fr) minmax(0, 2fr)" },
};

export default async function OverviewPage(route: VersionRoute): Promise<ReactNode> {
  const version = await versionOf(route);
  const assessment = await assessmentOf(version);
  if (!isExtracted(version) || !assessment)
    return (
      !isBusy(version.job) && (
        <EmptyState
          title="Nothing is extracted yet"
          text="Under Fine-tune you can replace a source or exclude files, and then extract again."
        />
      )
    );
  return (
    <>
      <Box sx={{ ...pair, mb: 2 }}>
        <VerdictNote version={version} assessment={assessment} />
        <Workflow version={version} />
      </Box>
      <Totals version={version} />
      <Box sx={{ ...pair, rowGap: 0 }}>
        <Section title="Content">
          <ContentChart version={version} />
        </Section>
        <Section title="Findings">
          <FindingSummary version={version} />
        </Section>
      </Box>
      <Section title="Projects" note="Each top-level folder that holds mainframe source.">
        <ProjectsTable version={version} />
      </Section>
    </>
  );
}
