"use client";

import Autocomplete from "@mui/material/Autocomplete";
import TextField from "@mui/material/TextField";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useState } from "react";
import { versionHref } from "@/components/addresses";
import { FormDialog } from "@/components/forms/FormDialog";
import { useForm } from "@/components/forms/use-form";
import { addDeliverySchema } from "@/lib/console/schemas";
import { suggestApplicationName } from "@/lib/inventory/suggest-name";
import { addDeliveryAction } from "./actions";
import { DetectionSwitch } from "./DetectionSwitch";
import type { Opening } from "./use-source-choice";
import { useSourceChoice } from "./use-source-choice";
import { today } from "./VersionLabelFields";

interface Props {
  opening: Opening;
  /** Of the applications that there are. */
  names: string[];
  locations: string[];
  onClose(): void;
}

/** From the first page to a version: all that it asks is filled in. */
export function AddDeliveryDialog({ opening, names, locations, onClose }: Props): ReactNode {
  const router = useRouter();
  const chooser = useSourceChoice(locations, opening);
  const suggested = chooser.chosen.length > 0 ? suggestApplicationName(chooser.chosen, names) : "";
  const form = useForm({
    schema: addDeliverySchema.omit({ source: true }),
    initial: { application: suggested, date: today(), auto: true },
    action: (input) => chooser.deliver((source) => addDeliveryAction({ ...input, source })),
    onDone: (version) => router.push(versionHref(version)),
  });
  const { application, auto } = form.values;
  // The name follows what is chosen, until the user has typed one.
  const [offered, setOffered] = useState(suggested);
  if (suggested !== offered && suggested !== "") {
    setOffered(suggested);
    if (application === offered) form.set({ application: suggested });
  }
  const known = names.find((name) => name.toLowerCase() === application.trim().toLowerCase());
  const { error, helperText } = form.field(
    "application",
    known
      ? `This becomes the next version of ${known}.`
      : application.trim()
        ? "A new application."
        : "A new name, or an application that is there.",
  );
  function cancel(): void {
    chooser.cancel();
    onClose();
  }
  return (
    <FormDialog title="Add source" form={form} submitLabel="Extract" onClose={cancel}>
      {chooser.fields}
      <Autocomplete
        freeSolo
        disableClearable
        options={names}
        inputValue={application}
        onInputChange={(event, value) => event && form.set({ application: value })}
        renderInput={(props) => (
          <TextField {...props} size="small" label="Application" autoFocus error={error} helperText={helperText} />
        )}
      />
      <DetectionSwitch on={auto} onChange={(on) => form.set({ auto: on })} />
    </FormDialog>
  );
}
