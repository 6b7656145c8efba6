import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { idOf, orNotFound, type PageProps } from "@/app/pages";
import { applicationHref } from "@/components/addresses";
import type { Crumb } from "@/components/shell/PageHeader";
import { getSharedVersion } from "@/lib/console/versions/get-version";
import type { ExtractedVersion, Version, VersionKey } from "@/lib/console/versions/version";
import { isExtracted } from "@/lib/console/versions/version";
import { getAssessment } from "@/lib/console/workflow/get-assessment";
import { remembered } from "@/lib/remembered";

export type VersionProps = PageProps<{ applicationId: string; versionId: string }>;
export type VersionRoute = Pick<VersionProps, "params">;

export async function versionKeyOf({ params }: VersionRoute): Promise<VersionKey> {
  const { applicationId, versionId } = await params;
  return { applicationId: idOf(applicationId), versionId: idOf(versionId) };
}

/** Read once per request, so that a layout and its page agree. */
const readVersion = cache((versionId: number, applicationId: number | undefined) =>
  orNotFound(getSharedVersion({ versionId, applicationId })),
);

export async function versionOf(route: VersionRoute): Promise<Version> {
  const { versionId, applicationId } = await versionKeyOf(route);
  return readVersion(versionId, applicationId);
}

/** For what any viewer may read from the database alone. `versionOf` gives a new object after each change there. */
export function oncePerVersion<Result>(read: (version: Version) => Promise<Result>): typeof read {
  const results = new WeakMap<Version, Promise<Result>>();
  return (version) => remembered(results, version, () => read(version));
}

export const assessmentOf = oncePerVersion(getAssessment);

/** A page that has nothing to show until the version is extracted. */
export function extractedPage(
  render: (version: ExtractedVersion, query: Awaited<VersionProps["searchParams"]>) => Promise<ReactNode>,
): (props: VersionProps) => Promise<ReactNode> {
  return async (props) => {
    const version = await versionOf(props);
    return isExtracted(version) ? render(version, await props.searchParams) : null;
  };
}

export async function versionMetadata(route: VersionRoute): Promise<Metadata> {
  const { name, application } = await versionOf(route);
  return { title: `${name} · ${application.name}` };
}

export function trailTo({ application }: Version): Crumb[] {
  return [
    { label: "Applications", href: "/applications" },
    { label: application.name, href: applicationHref(application.id) },
  ];
}
