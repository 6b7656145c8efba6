import Box from "@mui/material/Box";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/shell/EmptyState";
import { Section } from "@/components/shell/Section";
import { listLocations } from "@/lib/console/source-folders/list-source-folders";
import { isBusy, isExtracted, type Version } from "@/lib/console/versions/version";
import type { VersionRoute } from "../version-page";
import { assessmentOf, versionOf } from "../version-page";
import { ContentChart } from "./ContentChart";
import { FindingSummary } from "./FindingSummary";
import { AddSourceButton } from "./fine-tune/AddSourceButton";
import { ProjectsTable } from "./ProjectsTable";
import { Totals } from "./Totals";
import { VerdictNote } from "./VerdictNote";
import { Workflow } from "./Workflow";

const pair = {
  display: "grid",
  gap: "12px 24px",
  gridTemplateColumns: { xs: "minmax(0, 1fr)", md: "minmax(0, 3fr) minmax(0, 2fr)" },
};

async function NothingExtracted({ version: { id, sources } }: { version: Version }): Promise<ReactNode> {
  const only = sources.length === 1 ? sources[0] : undefined;
  return (
    <EmptyState
      title="Nothing is extracted yet"
      text={
        only
          ? "If you have a better copy, put it in the place of this one. Or exclude files under Fine-tune, and then extract again."
          : "Under Fine-tune you can remove a source or exclude files, and then extract again."
      }
    >
      {only && (
        <AddSourceButton label="Replace the source" versionId={id} locations={await listLocations()} replaced={only} />
      )}
    </EmptyState>
  );
}

export default async function OverviewPage(route: VersionRoute): Promise<ReactNode> {
  const version = await versionOf(route);
  const assessment = await assessmentOf(version);
  if (!isExtracted(version) || !assessment) return !isBusy(version.job) && <NothingExtracted version={version} />;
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
