import type { Metadata } from "next";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/pages";
import { getReadiness } from "@/lib/console/status/check-readiness";
import { countJobs } from "@/lib/console/status/count-jobs";
import { getLastRuns } from "@/lib/console/status/get-last-runs";
import { getSetAside } from "@/lib/console/status/get-set-aside";
import { listOpenJobs } from "@/lib/console/status/list-open-jobs";
import { SettingsPage } from "../SettingsPage";
import { BackupSection } from "./BackupSection";
import { DiskSection } from "./DiskSection";
import { JobsSection } from "./JobsSection";
import { ReadinessSection } from "./ReadinessSection";
import { RefreshButton } from "./RefreshButton";
import { SetAsideSection } from "./SetAsideSection";
import { WorkersSection } from "./WorkersSection";

export const metadata: Metadata = { title: "Status" };

export default async function StatusPage(): Promise<ReactNode> {
  const { ready, checks, workers, disk } = await orNotFound(getReadiness());
  const databaseAnswers = checks.database.state === "ok";
  return (
    <SettingsPage
      title="Status"
      note="Whether the console can take a delivery, what it is busy with, and whether what it stores is safe."
      actions={<RefreshButton />}
    >
      <ReadinessSection ready={ready} checks={checks} />
      <SetAsideSection aside={await getSetAside()} />
      {databaseAnswers && <BackupSection {...(await getLastRuns())} />}
      {databaseAnswers && <JobsSection counts={await countJobs()} jobs={await listOpenJobs()} />}
      {workers && <WorkersSection workers={workers} />}
      {disk && <DiskSection disk={disk} enough={checks.disk.state === "ok"} />}
    </SettingsPage>
  );
}
