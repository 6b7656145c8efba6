"use client";

import Autocomplete from "@mui/material/Autocomplete";
import TextField from "@mui/material/TextField";
import type { ReactNode } from "react";
import { SettingsDialog } from "@/components/dump-settings/SettingsDialog";
import type { SettingsValues } from "@/components/dump-settings/settings-form";
import { useAnswer } from "@/components/forms/use-answer";
import { useForm } from "@/components/forms/use-form";
import { DEFAULT_DUMP_SETTINGS } from "@/lib/extraction/settings/default-settings";
import { type FileSettings, fileSettingsSchema } from "@/lib/extraction/settings/settings";
import { saveFileSettingsAction, suggestFilesAction } from "./actions";
import { useSample } from "./use-sample";

interface Props {
  versionId: number;
  extracted: boolean;
  edited: FileSettings | undefined;
  onClose(): void;
}

export function FileSettingsDialog({ versionId, extracted, edited, onClose }: Props): ReactNode {
  const initial: SettingsValues & { path: string } = edited ?? { path: "", ...DEFAULT_DUMP_SETTINGS };
  const form = useForm({
    schema: fileSettingsSchema,
    initial,
    action: (settings) => saveFileSettingsAction({ versionId, settings, replaces: edited?.path }),
    onDone: onClose,
  });
  const { path } = form.values;
  const suggested = useAnswer(path, () => suggestFilesAction({ versionId, path }));
  const paths = suggested?.ok ? suggested.value : [];
  // Reading a sample can mean reading an archive, so it waits for a path that exists.
  const known = paths.includes(path) ? path : "";
  const sample = useSample(versionId, known);
  const absent = extracted && suggested?.ok && paths.length === 0;
  const { error, helperText } = form.field(
    "path",
    absent ? "This version has no such file." : "The file's path inside the delivery.",
  );
  return (
    <SettingsDialog
      title={edited ? "Edit library file" : "Add library file"}
      form={form}
      given={sample}
      onClose={onClose}
    >
      <Autocomplete
        freeSolo
        disableClearable
        options={paths}
        filterOptions={(options) => options}
        inputValue={path}
        onInputChange={(event, value) => event && form.set({ path: value })}
        renderInput={(props) => (
          <TextField
            {...props}
            size="small"
            label="Library file path"
            autoFocus
            error={error}
            helperText={helperText}
          />
        )}
      />
    </SettingsDialog>
  );
}
