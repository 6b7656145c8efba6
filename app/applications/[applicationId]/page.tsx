import type { Metadata } from "next";
import type { ReactNode } from "react";
import { idOf, orNotFound, type PageProps } from "@/app/pages";
import { type Application, getApplication } from "@/lib/console/applications/get-application";
import { listLocations } from "@/lib/console/source-folders/list-source-folders";
import { listVersions, versionListSchema } from "@/lib/console/versions/list-versions";
import { suggestVersionName } from "@/lib/console/versions/suggest-version-name";
import { getAssessments } from "@/lib/console/workflow/get-assessment";
import { VersionsScreen } from "./VersionsScreen";

type Props = PageProps<{ applicationId: string }>;

async function applicationOf({ params }: Props): Promise<Application> {
  return orNotFound(getApplication({ id: idOf((await params).applicationId) }));
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: (await applicationOf(props)).name };
}

export default async function ApplicationPage(props: Props): Promise<ReactNode> {
  const application = await applicationOf(props);
  const versions = await listVersions(application.id, versionListSchema.parse(await props.searchParams));
  return (
    <VersionsScreen
      application={application}
      versions={versions}
      assessments={await getAssessments(versions.rows)}
      suggestedName={await suggestVersionName({ applicationId: application.id })}
      locations={await listLocations()}
    />
  );
}
