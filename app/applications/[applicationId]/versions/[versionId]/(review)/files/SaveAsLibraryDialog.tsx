"use client";

import type { ReactNode } from "react";
import { saveLibraryAction } from "@/app/settings/pds-libraries/actions";
import { LibraryExtensionField } from "@/components/dump-settings/LibraryExtensionField";
import { SettingsDialog } from "@/components/dump-settings/SettingsDialog";
import type { SettingsValues } from "@/components/dump-settings/settings-form";
import { useForm } from "@/components/forms/use-form";
import { useAnnounce } from "@/components/shell/Announcer";
import type { FileSettings } from "@/lib/extraction/settings/settings";
import { librarySchema } from "@/lib/extraction/settings/settings";
import { suggestExtension } from "@/lib/extraction/settings/suggest-extension";
import { useSample } from "../fine-tune/use-sample";

interface Props {
  versionId: number;
  settings: FileSettings;
  onClose(): void;
}

export function SaveAsLibraryDialog({ versionId, settings: { path, ...settings }, onClose }: Props): ReactNode {
  const announce = useAnnounce();
  const initial: SettingsValues & { libraryExtension: string } = {
    libraryExtension: suggestExtension(path),
    ...settings,
  };
  const form = useForm({
    schema: librarySchema,
    initial,
    action: (library) => saveLibraryAction({ library }),
    onDone: (_id, { libraryExtension }) => {
      announce(`The library ${libraryExtension} was saved, for all applications.`);
      onClose();
    },
  });
  return (
    <SettingsDialog title="Save as a library" form={form} given={useSample(versionId, path)} onClose={onClose}>
      <LibraryExtensionField
        autoFocus
        {...form.field(
          "libraryExtension",
          "Every file whose name ends so is read with these settings, in all applications.",
        )}
      />
    </SettingsDialog>
  );
}
