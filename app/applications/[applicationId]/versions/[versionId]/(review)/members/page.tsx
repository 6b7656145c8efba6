import type { ReactNode } from "react";
import { listDumpPaths } from "@/lib/console/review/list-dumps";
import { listMembers, memberListSchema } from "@/lib/console/review/list-members";
import { browsable, isExtracted, isProvisional } from "@/lib/console/versions/version";
import { type VersionProps, versionOf } from "../../version-page";
import { MembersTable } from "./MembersTable";

export default async function MembersPage(props: VersionProps): Promise<ReactNode> {
  const version = browsable(await versionOf(props));
  if (!isExtracted(version)) return null;
  const { extractionId } = version.content;
  const members = await listMembers(
    extractionId,
    memberListSchema.parse(await props.searchParams),
    isProvisional(version),
  );
  return <MembersTable version={version} members={members} dumps={await listDumpPaths(extractionId)} />;
}
