"use client";

import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Card from "@mui/material/Card";
import Step from "@mui/material/Step";
import StepLabel from "@mui/material/StepLabel";
import Stepper from "@mui/material/Stepper";
import Typography from "@mui/material/Typography";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { applicationHref, versionHref } from "@/components/addresses";
import { ActionButton } from "@/components/forms/ActionButton";
import { ConfirmButton } from "@/components/forms/ConfirmButton";
import { Only } from "@/components/shell/access";
import { Mono } from "@/components/shell/Mono";
import { useRefresh } from "@/components/shell/use-refresh";
import type { Version } from "@/lib/console/versions/version";
import { isBusy } from "@/lib/console/versions/version";
import { deliverVersionAction, makeCurrentAction } from "../actions";
import { ExtractAgainButton } from "./JobPanel";
import { DecisionButtons } from "./validate/DecisionButtons";

const STEPS = ["Extract", "Fine-tune", "Validate", "Deploy"];

interface Next {
  /** An index into the steps, or their number once all are done. */
  step: number;
  failed?: boolean;
  text: ReactNode;
  action?: ReactNode;
}

function whileOpened(version: Version): Next {
  const { id, name, job, content, stale } = version;
  if (isBusy(job)) return { step: 0, text: "The sources are being read." };
  if (!content)
    return {
      step: 0,
      failed: job?.status === "failed",
      text: "There is no content yet. Retry below, or add another version.",
    };
  if (stale)
    return {
      step: 1,
      text: "Your changes take effect with the next extraction.",
      action: <ExtractAgainButton primary version={version} label="Extract again" />,
    };
  return {
    step: 1,
    text: "Fine-tune it if need be, then deliver it for a decision. If you only want the members, download the ZIP.",
    action: (
      <ConfirmButton
        label="Deliver"
        variant="contained"
        destructive={false}
        title={`Deliver ${name}?`}
        text="Its content is then frozen, and awaits acceptance or rejection."
        action={() => deliverVersionAction({ versionId: id })}
        done={`${name} was delivered.`}
      />
    ),
  };
}

function whileAccepted({ id, name, current, deployment }: Version, deploys: boolean): Next {
  const action = () => makeCurrentAction({ versionId: id });
  if (!current) {
    const text = deploys
      ? "Its files replace the current version's in the deployment folder."
      : "It takes the place of the current version.";
    return {
      step: 3,
      text: "It was accepted, but another version is current.",
      action: (
        <ConfirmButton
          label="Make current"
          variant="outlined"
          destructive={false}
          title={`Make ${name} current?`}
          text={text}
          action={action}
          done={`${name} is current.`}
        />
      ),
    };
  }
  const deploy = (label: string, variant: "text" | "contained"): ReactNode => (
    <ActionButton variant={variant} action={action}>
      {label}
    </ActionButton>
  );
  const target = <Mono wrap>{deployment?.target}</Mono>;
  if (isBusy(deployment)) return { step: 3, text: <>Deploying to {target}…</> };
  if (deployment?.status === "done")
    return { step: 4, text: <>Deployed to {target}</>, action: deploys && deploy("Deploy again", "text") };
  if (!deploys) {
    const settings = (
      <Button variant="contained" href="/settings/deployment">
        Set the folder
      </Button>
    );
    return { step: 3, text: "It is current. To hand it to an analyzer, set a deployment folder.", action: settings };
  }
  return deployment?.status === "failed"
    ? {
        step: 3,
        failed: true,
        text: `The deployment failed. ${deployment.error}`,
        action: deploy("Retry", "contained"),
      }
    : { step: 3, text: "It is current, and not deployed yet.", action: deploy("Deploy", "contained") };
}

function nextOf(version: Version, deploys: boolean, pathname: string): Next {
  if (version.state === "opened") return whileOpened(version);
  if (version.state === "accepted") return whileAccepted(version, deploys);
  if (version.state === "rejected") {
    const versions = <Button href={applicationHref(version.application.id)}>All versions</Button>;
    return {
      step: 2,
      failed: true,
      text: `${version.decision?.by} rejected it. The next delivery is a new version.`,
      action: versions,
    };
  }
  const verdict = versionHref(version, "validate");
  const validate = (
    <Button variant="contained" href={verdict}>
      See the verdict
    </Button>
  );
  return {
    step: 2,
    text: "It is frozen, and awaits a decision.",
    action: pathname === verdict ? <DecisionButtons version={version} /> : validate,
  };
}

/** Where a version stands, and the one thing to do next. `deploys` where a deployment folder is set. */
export function Workflow({ version, deploys }: { version: Version; deploys: boolean }): ReactNode {
  const { step, failed, text, action } = nextOf(version, deploys, usePathname());
  useRefresh(isBusy(version.deployment));
  return (
    <Card
      component="section"
      aria-label="Workflow"
      sx={{ display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px 24px", px: 2, py: 1.5, mb: 1.5 }}
    >
      <Stepper
        activeStep={step}
        sx={{
          flex: "0 1 480px",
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
      <Box sx={{ flex: "1 1 300px", display: "flex", flexWrap: "wrap", gap: 1.5, alignItems: "center", minHeight: 37 }}>
        <Typography
          variant="body2"
          role="status"
          color={failed ? "error" : undefined}
          sx={{ flex: "1 1 200px", overflowWrap: "anywhere" }}
        >
          {text}
        </Typography>
        <Only for="deliverer">
          <Box sx={{ display: "flex", gap: 1 }}>{action}</Box>
        </Only>
      </Box>
    </Card>
  );
}
