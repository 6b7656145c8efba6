"use client";

import type { ReactNode } from "react";
import { LibraryExtensionField } from "@/components/dump-settings/LibraryExtensionField";
import { SettingsDialog } from "@/components/dump-settings/SettingsDialog";
import type { SettingsValues } from "@/components/dump-settings/settings-form";
import { useForm } from "@/components/forms/use-form";
import { useAnnounce } from "@/components/shell/Announcer";
import type { StoredLibrary } from "@/lib/console/libraries/library-rows";
import { DEFAULT_DUMP_SETTINGS } from "@/lib/extraction/settings/default-settings";
import { librarySchema } from "@/lib/extraction/settings/settings";
import { saveLibraryAction } from "./actions";

interface Props {
  edited: StoredLibrary | undefined;
  onClose(): void;
}

export function LibraryDialog({ edited, onClose }: Props): ReactNode {
  const announce = useAnnounce();
  const initial: SettingsValues & { libraryExtension: string } = edited ?? {
    libraryExtension: "",
    ...DEFAULT_DUMP_SETTINGS,
  };
  const form = useForm({
    schema: librarySchema,
    initial,
    action: (library) => saveLibraryAction({ library, edited }),
    onDone: (_value, library) => {
      announce(`The library ${library.libraryExtension} was saved.`);
      onClose();
    },
  });
  return (
    <SettingsDialog title={edited ? "Edit PDS library" : "Add PDS library"} form={form} onClose={onClose}>
      <LibraryExtensionField autoFocus {...form.field("libraryExtension")} />
    </SettingsDialog>
  );
}
