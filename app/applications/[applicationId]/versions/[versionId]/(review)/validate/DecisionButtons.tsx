"use client";

import Button from "@mui/material/Button";
import TextField from "@mui/material/TextField";
import Typography from "@mui/material/Typography";
import { type ReactNode, useState } from "react";
import { FormDialog } from "@/components/forms/FormDialog";
import { useForm } from "@/components/forms/use-form";
import { useActor } from "@/components/shell/access";
import { reasonSchema } from "@/lib/console/schemas";
import type { Version } from "@/lib/console/versions/version";
import { counted } from "@/lib/words";
import { acceptVersionAction, rejectVersionAction } from "../../actions";

const REMEMBERED = "pds-console-name";

type Verb = "Accept" | "Reject";

function DecisionDialog({ version, verb, onClose }: { version: Version; verb: Verb; onClose(): void }): ReactNode {
  const signedIn = useActor()?.userId !== undefined;
  const accepting = verb === "Accept";
  const errors = accepting ? (version.content?.summary.severities.error ?? 0) : 0;
  const form = useForm({
    schema: reasonSchema,
    initial: { by: signedIn ? undefined : (localStorage.getItem(REMEMBERED) ?? ""), comment: "" },
    action: (reason) => {
      if (reason.by) localStorage.setItem(REMEMBERED, reason.by);
      return (accepting ? acceptVersionAction : rejectVersionAction)({ versionId: version.id, ...reason });
    },
    onDone: onClose,
  });
  return (
    <FormDialog title={`${verb} ${version.name}?`} form={form} submitLabel={verb} onClose={onClose}>
      <Typography>
        {accepting
          ? "It becomes the current version, and is deployed if a deployment folder is set."
          : "It stays on record, and cannot be accepted later."}
      </Typography>
      {!signedIn && <TextField label="Your name" autoFocus {...form.field("by", "Recorded with the decision.")} />}
      <TextField
        label="Comment"
        multiline
        minRows={2}
        required={errors > 0}
        {...form.field(
          "comment",
          errors > 0 ? `It has ${counted(errors, "error")}, so state your reason.` : "Optional.",
        )}
      />
    </FormDialog>
  );
}

export function DecisionButtons({ version }: { version: Version }): ReactNode {
  const [verb, setVerb] = useState<Verb>();
  return (
    <>
      <Button color="error" onClick={() => setVerb("Reject")}>
        Reject
      </Button>
      <Button variant="contained" onClick={() => setVerb("Accept")}>
        Accept
      </Button>
      {verb && <DecisionDialog version={version} verb={verb} onClose={() => setVerb(undefined)} />}
    </>
  );
}
