"use client";

import Alert from "@mui/material/Alert";
import AlertTitle from "@mui/material/AlertTitle";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Card from "@mui/material/Card";
import LinearProgress from "@mui/material/LinearProgress";
import Typography from "@mui/material/Typography";
import { usePathname, useRouter } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";
import { versionHref } from "@/components/addresses";
import { ActionButton } from "@/components/forms/ActionButton";
import { Only } from "@/components/shell/access";
import { Message, Mono } from "@/components/shell/Mono";
import type { Version, VersionJob } from "@/lib/console/versions/version";
import { isBusy } from "@/lib/console/versions/version";
import { counted, sized } from "@/lib/words";
import { cancelExtractionAction, extractAgainAction } from "../actions";

const POLL_MS = 400;

interface Props {
  version: Version;
  job: VersionJob;
}

export function ExtractAgainButton({
  version,
  label,
  primary,
}: {
  version: Version;
  label: string;
  primary?: boolean;
}): ReactNode {
  return (
    <Only for="deliverer">
      <ActionButton
        variant={primary ? "contained" : "text"}
        action={() => extractAgainAction({ versionId: version.id })}
      >
        {label}
      </ActionButton>
    </Only>
  );
}

/** Follows a job, and renews the page when it ends. `lost` while the server does not answer. */
function useLiveJob(href: string, first: VersionJob): { job: VersionJob; lost: boolean } {
  const router = useRouter();
  const [live, setLive] = useState({ job: first, lost: false });
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    let stopped = false;
    async function poll(): Promise<void> {
      const job: VersionJob | null | undefined = await fetch(href)
        .then((response) => (response.status === 404 ? null : response.ok ? response.json() : undefined))
        .catch(() => undefined);
      if (stopped) return;
      const ended = job === null || (job !== undefined && !isBusy(job));
      if (ended) router.refresh();
      else setLive((old) => ({ job: job ?? old.job, lost: !job }));
      timer = setTimeout(poll, ended ? 5 * POLL_MS : POLL_MS);
    }
    timer = setTimeout(poll, POLL_MS);
    return () => {
      stopped = true;
      clearTimeout(timer);
    };
  }, [href, router]);
  return live;
}

function headingOf({ status, content }: VersionJob): string {
  return status === "queued" ? "Waiting for a worker" : content ? "Looking for references" : "Extracting";
}

function Running({ version, job: first }: Props): ReactNode {
  const { job, lost } = useLiveJob(versionHref(version, "progress"), first);
  const { progress, content } = job;
  const membersHref = versionHref(version, "members");
  const offersMembers = usePathname() !== membersHref && content && !version.content;
  return (
    <Card sx={{ p: 2.5, mb: 1.5 }}>
      <Box sx={{ display: "flex", flexWrap: "wrap", alignItems: "center", gap: 1, mb: 1.5 }}>
        <Typography variant="h2" aria-live="polite" sx={{ flex: "1 1 auto" }}>
          {lost ? "The server does not answer" : headingOf(job)}
        </Typography>
        {offersMembers && (
          <Button variant="contained" href={membersHref}>
            Browse the members
          </Button>
        )}
        <Only for="deliverer">
          <ActionButton action={() => cancelExtractionAction({ versionId: version.id })}>Cancel</ActionButton>
        </Only>
      </Box>
      <LinearProgress aria-label="Extraction" color={lost ? "warning" : "primary"} />
      <Typography variant="body2" color="textSecondary" sx={{ mt: 1.5 }}>
        {content ? (
          `${counted(content.summary.members, "member")} extracted. What is missing will be known next.`
        ) : (
          <>
            {counted(progress?.members ?? 0, "member")} so far, {sized(progress?.bytes ?? 0)} read.{" "}
            <Mono wrap>{progress?.file}</Mono>
          </>
        )}
        <br />
        You can leave this page: the extraction goes on.
      </Typography>
    </Card>
  );
}

export function JobPanel({ version, job }: Props): ReactNode {
  if (isBusy(job)) return <Running version={version} job={job} />;
  const failed = job.status === "failed";
  return (
    <Alert
      severity={failed ? "error" : "info"}
      action={<ExtractAgainButton version={version} label="Retry" />}
      sx={{ mb: 1.5 }}
    >
      <AlertTitle>{failed ? "The extraction failed" : "The extraction was cancelled"}</AlertTitle>
      {job.error && <Message text={`${job.error} `} />} {version.content && "The version keeps what it had before."}
    </Alert>
  );
}
