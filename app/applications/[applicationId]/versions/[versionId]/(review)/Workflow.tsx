"use client";

import Card from "@mui/material/Card";
import Step from "@mui/material/Step";
import StepLabel from "@mui/material/StepLabel";
import Stepper from "@mui/material/Stepper";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import { STATE_MEANINGS } from "@/app/applications/VersionStatus";
import { Mono } from "@/components/shell/Mono";
import { Time } from "@/components/shell/Time";
import type { ExtractedVersion, Version } from "@/lib/console/versions/version";
import { isBusy, sourceLabel } from "@/lib/console/versions/version";

const STEPS = ["Extract", "Fine-tune", "Decide", "Deploy"];

interface Standing {
  /** An index into the steps, or their number once all are done. */
  step: number;
  failed?: boolean;
  text: ReactNode;
}

function whileAccepted({ current, deployment }: Version): Standing {
  const target = <Mono wrap>{deployment?.target}</Mono>;
  if (!current) return { step: 3, text: "Another version is current." };
  if (isBusy(deployment)) return { step: 3, text: <>Deploying to {target}…</> };
  if (deployment?.status === "done") return { step: 4, text: <>Deployed to {target}</> };
  if (deployment?.status === "failed")
    return { step: 3, failed: true, text: `The deployment failed. ${deployment.error}` };
  return { step: 3, text: "It is current, and not yet deployed for an analyzer." };
}

function standingOf(version: ExtractedVersion): Standing {
  const { state, content } = version;
  if (state === "accepted") return whileAccepted(version);
  if (state === "rejected") return { step: 2, failed: true, text: "The next delivery is a new version." };
  if (state === "delivered") return { step: 2, text: STATE_MEANINGS.delivered };
  if (content.summary.members === 0)
    return {
      step: 0,
      failed: true,
      text: "Nothing was extracted. Say how the files are to be read, or add other source.",
    };
  return {
    step: 1,
    text: "Opened means that it can still be changed. Deliver freezes it for someone to accept. If you only want the members, download the ZIP.",
  };
}

/** Where a version stands, and what that means. */
export function Workflow({ version }: { version: ExtractedVersion }): ReactNode {
  const { step, failed, text } = standingOf(version);
  const { decision, state } = version;
  return (
    <Card
      component="section"
      aria-label="Workflow"
      sx={{ display: "flex", flexDirection: "column", gap: 1, px: 2, py: 1.5, overflowWrap: "anywhere" }}
    >
      <Stepper
        activeStep={step}
        sx={{
          maxWidth: 480,
          "& .MuiStepLabel-root": { flexDirection: { xs: "column", sm: "row" } },
          "& .MuiStep-root": { px: 0.5 },
          "& .MuiStepLabel-iconContainer": { pr: { xs: 0, sm: 1 } },
        }}
      >
        {STEPS.map((label, index) => (
          <Step key={label} aria-current={index === step ? "step" : undefined}>
            <StepLabel error={failed && index === step} sx={{ whiteSpace: "nowrap" }}>
              {label}
            </StepLabel>
          </Step>
        ))}
      </Stepper>
      {decision && (
        <Typography variant="body2" sx={{ whiteSpace: "pre-wrap" }}>
          {state === "accepted" ? "Accepted" : "Rejected"} by {decision.by} on <Time value={decision.at} />
          {decision.comment ? `: ${decision.comment}` : "."}
        </Typography>
      )}
      <Typography variant="body2" role="status" color={failed ? "error" : undefined}>
        {text}
      </Typography>
      <Typography variant="body2" color="textSecondary">
        Dated {version.date}, added <Time value={version.createdAt} /> from{" "}
        {version.sources.map(sourceLabel).join(", ")}, with detection {version.configuration.auto ? "on" : "off"}.
      </Typography>
    </Card>
  );
}
