"use client";

import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import { type ReactNode, useState } from "react";
import { saveLibraryAction } from "@/app/settings/pds-libraries/actions";
import { LibraryExtensionField } from "@/components/dump-settings/LibraryExtensionField";
import { SettingsDialog } from "@/components/dump-settings/SettingsDialog";
import type { SettingsValues } from "@/components/dump-settings/settings-form";
import { useForm } from "@/components/forms/use-form";
import { useMay } from "@/components/shell/access";
import type { Fix } from "@/lib/console/fine-tuning/prepare-fix";
import { dumpSettingsSchema, librarySchema } from "@/lib/extraction/settings/settings";
import { saveFileSettingsAction } from "./(review)/fine-tune/actions";

interface Props {
  versionId: number;
  fix: Fix;

  onClose(): void;
}

export function FixDialog({ versionId, fix, onClose }: Props): ReactNode {
  const choosable = useMay("administrator") && fix.own === undefined;
  const { path, library: edited, extension, own, sample, doubtful } = fix;
  const [global, setGlobal] = useState(choosable && edited !== undefined);
  const initial: SettingsValues & { libraryExtension: string } = { libraryExtension: extension, ...fix.settings };
  const form = useForm({
    schema: global ? librarySchema : dumpSettingsSchema,
    initial,
    action: (settings) =>
      "libraryExtension" in settings
        ? saveLibraryAction({ library: librarySchema.parse(settings), edited })
        : saveFileSettingsAction({ versionId, settings: { ...settings, path }, replaces: own }),
    onDone: onClose,
  });
  const title = global ? `${edited ? "Edit" : "Add"} PDS library` : `Settings for ${path}`;
  return (
    <SettingsDialog
      title={title}
      form={form}
      given={sample ? { ...sample, name: path } : "absent"}
      doubtful={doubtful}
      onClose={onClose}
    >
      {choosable && (
        <TextField
          select
          label="Apply to"
          value={global ? "library" : "file"}
          onChange={({ target }) => setGlobal(target.value === "library")}
        >
          <MenuItem value="library">Every file with this extension</MenuItem>
          <MenuItem value="file">Only this file</MenuItem>
        </TextField>
      )}
      {global && <LibraryExtensionField {...form.field("libraryExtension", "Global, valid for all applications.")} />}
    </SettingsDialog>
  );
}
