import type { ReactNode } from "react";
import { VersionStatus } from "@/app/applications/VersionStatus";
import { versionHref } from "@/components/addresses";
import { DownloadButton } from "@/components/shell/DownloadButton";
import { PageHeader } from "@/components/shell/PageHeader";
import { PageTabs } from "@/components/shell/PageTabs";
import { Time } from "@/components/shell/Time";
import { getDeploymentFolder } from "@/lib/console/deployments/deployment-folder";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { isExtracted, sourceLabel } from "@/lib/console/versions/version";
import { grouped } from "@/lib/words";
import { trailTo, type VersionRoute, versionMetadata, versionOf } from "../version-page";
import { ExtractAgainButton, JobPanel } from "./JobPanel";
import { RelabelButton } from "./RelabelButton";
import { Workflow } from "./Workflow";

export const generateMetadata = versionMetadata;

function tabsOf(version: ExtractedVersion): { label: string; href: string }[] {
  const { members, severities, carried, excluded } = version.content.summary;
  const tabs = {
    "": "Overview",
    members: `Members (${grouped(members)})`,
    findings: `Findings (${grouped(severities.error + severities.warning + severities.info)})`,
    completeness: "Completeness",
    search: "Search",
    files: `Other files (${grouped(carried + excluded)})`,
    "fine-tune": "Fine-tune",
    compare: "Compare",
    validate: "Validate",
  };
  return Object.entries(tabs).map(([page, label]) => ({ label, href: versionHref(version, page) }));
}

export default async function VersionLayout({
  children,
  ...route
}: VersionRoute & { children: ReactNode }): Promise<ReactNode> {
  const version = await versionOf(route);
  const sources = version.sources.map(sourceLabel);
  const note = (
    <>
      Dated {version.date}, added <Time value={version.createdAt} /> from {sources.join(", ")}
    </>
  );
  return (
    <>
      <PageHeader trail={trailTo(version)} title={version.name} badge={<VersionStatus version={version} />} note={note}>
        {version.state === "opened" && <RelabelButton version={version} />}
        {version.state === "opened" && !version.job && !version.stale && (
          <ExtractAgainButton version={version} label="Extract again" />
        )}
        {version.content && <DownloadButton href={versionHref(version, "download/zip")}>Download ZIP</DownloadButton>}
      </PageHeader>
      <Workflow version={version} deploys={(await getDeploymentFolder()).path !== ""} />
      {version.job && <JobPanel key={version.job.id} version={version} job={version.job} />}
      {isExtracted(version) && <PageTabs label="Version" tabs={tabsOf(version)} />}
      {children}
    </>
  );
}
