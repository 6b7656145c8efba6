import type { ReactNode } from "react";
import { VerdictChip } from "@/app/applications/VerdictChip";
import { VersionStatus } from "@/app/applications/VersionStatus";
import { mapHref, versionHref } from "@/components/addresses";
import { DownloadButton } from "@/components/shell/DownloadButton";
import { PageHeader } from "@/components/shell/PageHeader";
import type { PageTab } from "@/components/shell/PageTabs";
import { PageTabs } from "@/components/shell/PageTabs";
import { hasDeploymentFolder } from "@/lib/console/deployments/deployment-folder";
import { pendingChanges } from "@/lib/console/review/pending-changes";
import type { Version } from "@/lib/console/versions/version";
import { isBusy } from "@/lib/console/versions/version";
import { grouped } from "@/lib/words";
import type { VersionRoute } from "../version-page";
import { assessmentOf, oncePerVersion, trailTo, versionMetadata, versionOf } from "../version-page";
import { JobPanel } from "./JobPanel";
import { NextActions } from "./NextActions";
import { VersionMenu } from "./VersionMenu";

export const generateMetadata = versionMetadata;

function tabsOf(version: Version): PageTab[] {
  const tab = (page: string, label: string): PageTab => ({ label, href: versionHref(version, page) });
  if (!version.content) return isBusy(version.job) ? [] : [tab("", "Overview"), tab("fine-tune", "Fine-tune")];
  const { members, severities } = version.content.summary;
  return [
    tab("", "Overview"),
    { ...tab("members", `Members (${grouped(members)})`), also: versionHref(version, "search") },
    tab("files", "Files"),
    tab("findings", `Findings (${grouped(severities.error + severities.warning + severities.info)})`),
    { ...tab("completeness", "Completeness"), also: mapHref(version) },
    tab("compare", "Compare"),
    tab("fine-tune", "Fine-tune"),
  ];
}

const standingOf = oncePerVersion(async (version) => ({
  outdated: version.stale || (await (await pendingChanges(version)).byLibraries()),
  deploys: await hasDeploymentFolder(),
}));

export default async function VersionLayout({
  children,
  ...route
}: VersionRoute & { children: ReactNode }): Promise<ReactNode> {
  const version = await versionOf(route);
  const assessment = await assessmentOf(version);
  const { outdated, deploys } = await standingOf(version);
  const tabs = tabsOf(version);
  const badge = (
    <>
      <VersionStatus version={version} />
      {assessment && (
        <VerdictChip version={{ id: version.id, application: version.application }} outcome={assessment.outcome} />
      )}
    </>
  );
  return (
    <>
      <PageHeader trail={trailTo(version)} title={version.name} badge={badge} dense={tabs.length > 0 && !version.job}>
        {version.content && (
          <DownloadButton variant="text" href={versionHref(version, "download/zip")}>
            Download ZIP
          </DownloadButton>
        )}
        <NextActions version={version} assessment={assessment} outdated={outdated} deploys={deploys} />
        <VersionMenu version={version} assessment={assessment} />
      </PageHeader>
      {version.job && <JobPanel key={version.job.id} version={version} job={version.job} />}
      {tabs.length > 0 && <PageTabs label="Version" tabs={tabs} />}
      {children}
    </>
  );
}
