import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Link from "@mui/material/Link";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import * as z from "zod";
import { orNotFound } from "@/app/pages";
import { mapHref, type Query, targetHref, versionHref } from "@/components/addresses";
import { helpHref } from "@/components/help-address";
import { DownloadButton } from "@/components/shell/DownloadButton";
import { Message } from "@/components/shell/Mono";
import { PageHeader } from "@/components/shell/PageHeader";
import { SourceViewer } from "@/components/viewer/SourceViewer";
import { VIEWED_BYTES } from "@/components/viewer/viewed-bytes";
import { getNeighbours } from "@/lib/console/completeness/get-neighbours";
import { correctionKeyOf } from "@/lib/console/fine-tuning/correct-member";
import { getMember } from "@/lib/console/review/get-member";
import { type Member, memberListSchema } from "@/lib/console/review/list-members";
import { pendingChanges } from "@/lib/console/review/pending-changes";
import { browsable, isExtracted, isProvisional } from "@/lib/console/versions/version";
import { contentLabel } from "@/lib/inventory/contents";
import { counted, sized } from "@/lib/words";
import { FixButton } from "../FixButton";
import { trailTo, type VersionProps, versionOf } from "../version-page";
import { CorrectButton } from "./CorrectButton";
import { UsesPanel } from "./UsesPanel";

const querySchema = z.looseObject({
  path: z.string().catch(""),
  line: z.coerce.number().int().min(1).optional().catch(undefined),
});

export async function generateMetadata({ searchParams }: VersionProps): Promise<Metadata> {
  return {
    title:
      querySchema
        .parse(await searchParams)
        .path.split("/")
        .at(-1) || "Member",
  };
}

function describe({ content, lines, bytes, path, aliases, changed, changedBy }: Member): string {
  const facts = [contentLabel(content), counted(lines, "line"), sized(bytes), path];
  if (aliases) facts.push(`also named ${aliases.replaceAll(" ", ", ")}`);
  if (changed) facts.push(`changed ${changed}${changedBy ? ` by ${changedBy}` : ""}`);
  return facts.join(" · ");
}

export default async function MemberPage(props: VersionProps): Promise<ReactNode> {
  const version = browsable(await versionOf(props));
  if (!isExtracted(version)) notFound();
  const { path, line, ...list } = querySchema.parse(await props.searchParams);
  const { member, findings, previous, next } = await orNotFound(
    getMember(version.content.extractionId, path, memberListSchema.parse(list)),
  );
  const hrefOf = (target: Member | undefined, at?: number | null): string | undefined =>
    target && versionHref(version, "member", { ...(list as Query), path: target.path, line: at });
  const neighbours = await getNeighbours(version, path);
  const links = (typeof neighbours === "string" ? [] : neighbours.uses)
    .filter(({ status }) => status === "found" || status === "missing")
    .map(({ line, name, target, via }) => ({
      line,
      name,
      title: `${target?.path ?? "Missing"}${via ? `, through ${via}` : ""}`,
      href: target && targetHref(version, target),
      indirect: via !== null,
    }));
  const opened = version.state === "opened" && !isProvisional(version);
  const key = opened && (await correctionKeyOf(member));
  const pending = key && (await pendingChanges(version)).concerns(key.path, key.member);
  const trail = [
    ...trailTo(version),
    { label: version.name, href: versionHref(version) },
    { label: "Members", href: versionHref(version, "members", list as Query) },
  ];
  return (
    <>
      <PageHeader trail={trail} title={member.name} note={describe(member)}>
        {opened && (
          <CorrectButton versionId={version.id} member={{ name: member.name, path, content: member.content }} />
        )}
        {typeof neighbours !== "string" && <Button href={mapHref(version, path)}>Map</Button>}
        <Button href={hrefOf(previous)} disabled={!previous}>
          Previous
        </Button>
        <Button href={hrefOf(next)} disabled={!next}>
          Next
        </Button>
        <DownloadButton href={versionHref(version, "download/file", { path })}>Download</DownloadButton>
      </PageHeader>
      <Box sx={{ display: "grid", gap: 1, gridTemplateColumns: "minmax(0, 1fr)" }}>
        {pending && (
          <Alert
            severity="success"
            role="status"
            action={
              <Button color="inherit" size="small" href={versionHref(version)}>
                To the version
              </Button>
            }
          >
            How it is read was changed. That takes effect when the version is extracted again.
          </Alert>
        )}
        {findings.map((finding) => (
          <Alert
            key={finding.id}
            severity={finding.severity}
            role="note"
            action={
              finding.mendable &&
              opened &&
              !pending && (
                <FixButton version={{ id: version.id, application: version.application }} findingId={finding.id} />
              )
            }
          >
            <Message text={finding.message} />{" "}
            {finding.line && (
              <Link href={hrefOf(member, finding.line)} color="inherit" underline="always">
                Go to line {finding.line}
              </Link>
            )}{" "}
            <Link href={helpHref("findings", finding.code)} color="inherit" underline="always" sx={{ ml: 1 }}>
              Help
            </Link>
          </Alert>
        ))}
        {member.bytes > VIEWED_BYTES && (
          <Alert severity="info">Only the first {sized(VIEWED_BYTES)} are shown. The download has all of it.</Alert>
        )}
        <Box
          sx={{
            display: "grid",
            gap: 1.5,
            mb: 2,
            gridTemplateColumns: { xs: "minmax(0, 1fr)", md: "minmax(0, 1fr) 250px" },
          }}
        >
          <SourceViewer
            href={versionHref(version, "download/file", { path, limit: VIEWED_BYTES })}
            name={member.name}
            content={member.content}
            line={line}
            links={links}
          />
          <UsesPanel version={version} path={path} neighbours={neighbours} />
        </Box>
      </Box>
    </>
  );
}
