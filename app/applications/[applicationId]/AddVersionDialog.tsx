"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { DetectionSwitch } from "@/app/applications/DetectionSwitch";
import type { Opening } from "@/app/applications/use-source-choice";
import { today } from "@/app/applications/VersionLabelFields";
import { versionHref } from "@/components/addresses";
import { FormDialog } from "@/components/forms/FormDialog";
import { useForm } from "@/components/forms/use-form";
import type { Application } from "@/lib/console/applications/get-application";
import { addVersionSchema } from "@/lib/console/schemas";
import { addVersionAction } from "../actions";
import { useSourceChoice } from "../use-source-choice";
import { VersionLabelFields } from "../VersionLabelFields";

interface Props {
  opening: Opening;
  application: Application;
  suggestedName: string;
  locations: string[];
  onClose(): void;
}

export function AddVersionDialog({ opening, application, suggestedName, locations, onClose }: Props): ReactNode {
  const router = useRouter();
  const chooser = useSourceChoice(locations, opening);
  const form = useForm({
    schema: addVersionSchema.omit({ applicationId: true, source: true }),
    initial: { name: suggestedName, date: today(), auto: true },
    action: (label) =>
      chooser.deliver((source) => addVersionAction({ applicationId: application.id, ...label, source })),
    onDone: (id) => router.push(versionHref({ id, application })),
  });
  function cancel(): void {
    chooser.cancel();
    onClose();
  }
  return (
    <FormDialog title="Add version" form={form} submitLabel="Extract" onClose={cancel}>
      {chooser.fields}
      <VersionLabelFields form={form} />
      <DetectionSwitch on={form.values.auto} onChange={(auto) => form.set({ auto })} />
    </FormDialog>
  );
}
