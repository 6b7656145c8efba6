"use client";

import TextField from "@mui/material/TextField";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import { FormDialog } from "@/components/forms/FormDialog";
import { useForm } from "@/components/forms/use-form";
import { useActor } from "@/components/shell/access";
import { reasonSchema } from "@/lib/console/schemas";
import type { Version } from "@/lib/console/versions/version";
import type { Assessment } from "@/lib/console/workflow/verdict";
import { lossesIn } from "@/lib/console/workflow/verdict";
import { acceptVersionAction, deliverVersionAction, rejectVersionAction } from "../actions";
import { VerdictNote } from "./VerdictNote";

const REMEMBERED = "pds-console-name";

const STEPS = {
  Deliver: {
    action: deliverVersionAction,
    text: "Delivering freezes the version, so that someone can accept or reject it. Nothing goes to the analyzer yet, and until then it can be reopened.",
  },
  Accept: {
    action: acceptVersionAction,
    text: "It becomes the current version. If a deployment folder is set, its files replace those that are there.",
  },
  Reject: { action: rejectVersionAction, text: "It stays on record, and cannot be accepted later." },
};

export type StepName = keyof typeof STEPS;

interface Props {
  version: Version;
  assessment: Assessment;
  step: StepName;
  onClose(): void;
}

/** Asks before a step of the workflow, with the verdict in sight. */
export function StepDialog({ version, assessment, step, onClose }: Props): ReactNode {
  const deciding = step !== "Deliver";
  const named = useActor()?.userId === undefined && deciding;
  const grave = step === "Accept" && (assessment.outcome === "unfit" || lossesIn(assessment).length > 0);
  const form = useForm({
    schema: reasonSchema,
    initial: { by: named ? (localStorage.getItem(REMEMBERED) ?? "") : undefined, comment: "" },
    action: (reason) => {
      if (reason.by) localStorage.setItem(REMEMBERED, reason.by);
      return STEPS[step].action({ versionId: version.id, ...reason });
    },
    onDone: onClose,
  });
  return (
    <FormDialog title={`${step} ${version.name}?`} form={form} submitLabel={step} onClose={onClose}>
      <VerdictNote version={version} assessment={assessment} onLeave={onClose} />
      <Typography>{STEPS[step].text}</Typography>
      {named && <TextField label="Your name" autoFocus {...form.field("by", "Recorded with the decision.")} />}
      {deciding && (
        <TextField
          label="Comment"
          multiline
          minRows={2}
          required={grave}
          {...form.field("comment", grave ? "State why you accept it all the same." : "Optional.")}
        />
      )}
    </FormDialog>
  );
}
