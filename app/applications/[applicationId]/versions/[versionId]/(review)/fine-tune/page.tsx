import Alert from "@mui/material/Alert";
import type { ReactNode } from "react";
import { Section } from "@/components/shell/Section";
import { listLocations } from "@/lib/console/source-folders/list-source-folders";
import { isBusy, isExtracted } from "@/lib/console/versions/version";
import type { VersionRoute } from "../../version-page";
import { versionOf } from "../../version-page";
import { ProjectsTable } from "../ProjectsTable";
import { Corrections } from "./Corrections";
import { DetectionSetting } from "./DetectionSetting";
import { Exclusions } from "./Exclusions";
import { FileSettingsTable } from "./FileSettingsTable";
import { Sources } from "./Sources";

export default async function FineTunePage(route: VersionRoute): Promise<ReactNode> {
  const version = await versionOf(route);
  // A first extraction that has failed can be tuned; one that runs has its own panel.
  if (!version.content && isBusy(version.job)) return null;
  return (
    <>
      {version.state !== "opened" && (
        <Alert severity="info" role="note" sx={{ mb: 2 }}>
          This version is {version.state}, so its content is frozen.{" "}
          {version.state === "delivered"
            ? "Reopen it to change it."
            : "A new version starts from the latest one's configuration."}
        </Alert>
      )}
      <Sources version={version} locations={await listLocations()} />
      <Section title="Detection" note="A file's own settings go first, then the global libraries, then detection.">
        <DetectionSetting version={version} />
      </Section>
      <FileSettingsTable version={version} />
      <Corrections version={version} />
      <Exclusions version={version} />
      {isExtracted(version) && (
        <Section title="Projects" note="The files of a project that is left out are excluded.">
          <ProjectsTable tunable version={version} />
        </Section>
      )}
    </>
  );
}
