import Button from "@mui/material/Button";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import * as z from "zod";
import { idOf, orNotFound } from "@/app/pages";
import { versionHref } from "@/components/addresses";
import { PageHeader } from "@/components/shell/PageHeader";
import { type DiffSide, DiffViewer } from "@/components/viewer/DiffViewer";
import { VIEWED_BYTES } from "@/components/viewer/viewed-bytes";
import { filterText } from "@/lib/console/lists";
import { getExtractedVersion } from "@/lib/console/versions/get-version";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { contentOfName } from "@/lib/inventory/contents";
import { fileNameOf } from "@/lib/words";
import { trailTo, type VersionProps, versionKeyOf } from "../version-page";

export const metadata: Metadata = { title: "Differences" };

const querySchema = z.object({ with: filterText, before: filterText, after: filterText, numbers: filterText });

function sideOf(version: ExtractedVersion, path: string | undefined): DiffSide {
  return path
    ? { label: `${version.name}: ${path}`, href: versionHref(version, "download/file", { path, limit: VIEWED_BYTES }) }
    : { label: `Not in ${version.name}`, href: "" };
}

/** Two members side by side: `before` of the version `with`, and `after` of this one. */
export default async function DiffPage(props: VersionProps): Promise<ReactNode> {
  const key = await versionKeyOf(props);
  const query = querySchema.parse(await props.searchParams);
  const version = await orNotFound(getExtractedVersion(key));
  const base = query.with ? await orNotFound(getExtractedVersion({ ...key, versionId: idOf(query.with) })) : version;
  const path = query.after ?? query.before ?? "";
  const ignoring = query.numbers !== "compared";
  const trail = [...trailTo(version), { label: version.name, href: versionHref(version) }];
  if (query.with)
    trail.push({
      label: "Compare",
      href: versionHref(version, "compare", { with: query.with, numbers: query.numbers }),
    });
  return (
    <>
      <PageHeader trail={trail} title={fileNameOf(path) || "Differences"}>
        <Button href={versionHref(version, "diff", { ...query, numbers: ignoring ? "compared" : undefined })}>
          {ignoring ? "Show" : "Ignore"} sequence numbers
        </Button>
      </PageHeader>
      <DiffViewer
        before={sideOf(base, query.before)}
        after={sideOf(version, query.after)}
        content={contentOfName(path) ?? "other"}
        ignoreNumbers={ignoring}
      />
    </>
  );
}
