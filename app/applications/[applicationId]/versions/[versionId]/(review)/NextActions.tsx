"use client";

import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useState } from "react";
import { versionHref } from "@/components/addresses";
import { ActionButton } from "@/components/forms/ActionButton";
import type { ActionResult } from "@/components/forms/action-result";
import { ConfirmButton } from "@/components/forms/ConfirmButton";
import { Only } from "@/components/shell/access";
import { useRefresh } from "@/components/shell/use-refresh";
import type { Version } from "@/lib/console/versions/version";
import { isBusy } from "@/lib/console/versions/version";
import type { Assessment } from "@/lib/console/workflow/verdict";
import { WANT_DETECTION } from "@/lib/findings";
import { extractAgainAction, makeCurrentAction, reopenVersionAction, setDetectionAction } from "../actions";
import { ExtractAgainButton } from "./JobPanel";
import type { StepName } from "./StepDialog";
import { StepDialog } from "./StepDialog";

interface Props {
  version: Version;
  assessment: Assessment | undefined;
  /** Settings or libraries have changed since it was extracted. */
  outdated: boolean;
  /** A deployment folder is set. */
  deploys: boolean;
}

type Ask = (step: StepName, variant: "text" | "contained") => ReactNode;

function leadTo(version: Version, page: string, label: string): ReactNode {
  return (
    <Button variant="contained" href={versionHref(version, page)}>
      {label}
    </Button>
  );
}

function whileOpened({ version, assessment, outdated }: Props, ask: Ask, page: string): ReactNode {
  const { id: versionId, job, content, configuration, stale } = version;
  if (isBusy(job)) return undefined;
  if (!content || !assessment)
    return job?.status === "failed" && page !== "fine-tune" ? (
      leadTo(version, "fine-tune", "Fine-tune")
    ) : (
      <ExtractAgainButton primary version={version} label="Extract" />
    );
  const { members, reasons } = assessment;
  const deliver = members > 0 && !stale && ask("Deliver", "text");
  if (outdated)
    return (
      <>
        <Typography role="status" variant="body2" color="warning">
          Changes wait to be extracted.
        </Typography>
        {deliver}
        <ExtractAgainButton primary version={version} label="Extract again" />
      </>
    );
  const wanted = members === 0 || content.summary.findings.some(({ code }) => WANT_DETECTION.includes(code));
  if (wanted && !configuration.auto) {
    const detect = async (): Promise<ActionResult> => {
      const result = await setDetectionAction({ versionId, auto: true });
      return result.ok ? extractAgainAction({ versionId }) : result;
    };
    return (
      <>
        {deliver}
        <ActionButton variant="contained" action={detect}>
          Turn detection on
        </ActionButton>
      </>
    );
  }
  const unread = reasons.find(({ kind }) => kind === "no-members" || kind === "unread");
  if (unread)
    return (
      <>
        {deliver}
        {page !== "files" && leadTo(version, unread.page, "Check the files")}
      </>
    );
  const drop = reasons.find(({ kind }) => kind === "drop");
  if (drop && page !== "compare")
    return (
      <>
        {deliver}
        {leadTo(version, drop.page, "Check what is gone")}
      </>
    );
  return ask("Deliver", "contained");
}

function whileDelivered({ version, assessment }: Props, ask: Ask): ReactNode {
  const usable = assessment?.outcome !== "unfit";
  return (
    <>
      <ActionButton
        variant={usable ? "text" : "contained"}
        action={() => reopenVersionAction({ versionId: version.id })}
        sx={{ order: usable ? 0 : 1 }}
      >
        Reopen
      </ActionButton>
      {ask("Reject", "text")}
      {ask("Accept", usable ? "contained" : "text")}
    </>
  );
}

function whileAccepted({ version: { id, name, current, deployment }, deploys }: Props): ReactNode {
  const action = (): Promise<ActionResult> => makeCurrentAction({ versionId: id });
  if (!current) {
    const text = deploys
      ? "Its files replace the current version's in the deployment folder."
      : "It takes the place of the current version.";
    return (
      <ConfirmButton
        label="Make current"
        variant="outlined"
        destructive={false}
        title={`Make ${name} current?`}
        text={text}
        action={action}
        done={`${name} is current.`}
      />
    );
  }
  const done = deployment?.status === "done";
  if (isBusy(deployment) || (done && !deploys)) return undefined;
  if (!deploys)
    return (
      <Button variant="contained" href="/settings/deployment">
        Set a deployment folder
      </Button>
    );
  return (
    <ActionButton variant={done ? "text" : "contained"} action={action}>
      {done ? "Deploy again" : "Deploy"}
    </ActionButton>
  );
}

/** What can be done with a version. The one filled button is the next useful thing. */
export function NextActions(props: Props): ReactNode {
  const { version, assessment } = props;
  const [step, setStep] = useState<StepName>();
  const page = usePathname().slice(versionHref(version).length + 1);
  useRefresh(isBusy(version.deployment));
  const ask: Ask = (name, variant) => (
    <Button variant={variant} color={name === "Reject" ? "error" : "primary"} onClick={() => setStep(name)}>
      {name}
    </Button>
  );
  return (
    <Only for="deliverer">
      {version.state === "opened" && whileOpened(props, ask, page)}
      {version.state === "delivered" && whileDelivered(props, ask)}
      {version.state === "accepted" && whileAccepted(props)}
      {step && assessment && (
        <StepDialog version={version} assessment={assessment} step={step} onClose={() => setStep(undefined)} />
      )}
    </Only>
  );
}
