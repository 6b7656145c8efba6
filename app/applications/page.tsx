import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { PageProps } from "@/app/pages";
import {
  applicationListSchema,
  listApplicationNames,
  listApplications,
} from "@/lib/console/overview/list-applications";
import { listLocations } from "@/lib/console/source-folders/list-source-folders";
import { countSetAside } from "@/lib/console/status/get-set-aside";
import { ApplicationsScreen } from "./ApplicationsScreen";

export const metadata: Metadata = { title: "Applications" };

export default async function ApplicationsPage({ searchParams }: PageProps): Promise<ReactNode> {
  const list = applicationListSchema.parse(await searchParams);
  return (
    <ApplicationsScreen
      applications={await listApplications(list)}
      names={await listApplicationNames()}
      locations={await listLocations()}
      setAside={countSetAside() ?? 0}
    />
  );
}
