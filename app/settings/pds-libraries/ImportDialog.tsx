"use client";

import Alert from "@mui/material/Alert";
import Checkbox from "@mui/material/Checkbox";
import FormControlLabel from "@mui/material/FormControlLabel";
import Typography from "@mui/material/Typography";
import { type ReactNode, useState } from "react";
import * as z from "zod";
import { settled } from "@/components/forms/action-result";
import { FormDialog } from "@/components/forms/FormDialog";
import { useForm } from "@/components/forms/use-form";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { useAnnounce } from "@/components/shell/Announcer";
import { Mono } from "@/components/shell/Mono";
import { DropZone } from "@/components/source/DropZone";
import { extensionWarning } from "@/lib/console/libraries/extension-warning";
import type { LibraryChange } from "@/lib/console/libraries/import-libraries";
import { toPdsError } from "@/lib/errors";
import type { Library } from "@/lib/extraction/settings/settings";
import { parseSettingsFile, type SettingsFile } from "@/lib/extraction/settings/settings-file";
import { contentLabel } from "@/lib/inventory/contents";
import { contentInWords } from "@/lib/inventory/library-content";
import { counted } from "@/lib/words";
import { importLibrariesAction, previewImportAction } from "./actions";

/** A server action takes no more. */
const LARGEST_FILE = 900_000;

const LABELS = {
  libraryContent: "Library content",
  banner: "Banner prefix",
  leftMargin: "Left margin",
  lineMaxLength: "Line maxLength",
  encoding: "Encoding",
  recordLength: "Record length",
  keepTrailingBlanks: "Keep trailing blanks",
  memberExtension: "Member file extension",
};
const FIELDS = Object.keys(LABELS) as (keyof typeof LABELS)[];

function valueIn(library: Library, field: keyof Library): string {
  return field === "libraryContent" ? contentLabel(library.libraryContent) : (JSON.stringify(library[field]) ?? "none");
}

function describe({ before, after }: LibraryChange, removeOthers: boolean): string {
  if (!after) return removeOthers ? "Deleted" : "Kept, though not in the file";
  if (!before)
    return `Added: ${[contentInWords(after), ...FIELDS.slice(1, 4).map((field) => valueIn(after, field))].join(", ")}`;
  const changes = FIELDS.filter((field) => before[field] !== after[field]).map(
    (field) => `${LABELS[field]} ${valueIn(before, field)} → ${valueIn(after, field)}`,
  );
  return changes.length > 0 ? `Changed: ${changes.join("; ")}` : "Unchanged";
}

export function ImportDialog({ onClose }: { onClose(): void }): ReactNode {
  const announce = useAnnounce();
  const [read, setRead] = useState<(SettingsFile & { changes: LibraryChange[] }) | string>();
  const ready = typeof read === "object" ? read : undefined;
  const form = useForm({
    schema: z.object({ removeOthers: z.boolean() }),
    initial: { removeOthers: false },
    action: async ({ removeOthers }) =>
      ready
        ? importLibrariesAction({ pdsLibraries: ready.pdsLibraries, removeOthers })
        : { ok: false, message: "Choose a settings file first." },
    onDone: () => {
      announce("The libraries were imported.");
      onClose();
    },
  });
  async function open(file: File): Promise<void> {
    try {
      if (file.size > LARGEST_FILE)
        return setRead(`${file.name} is too large to be a settings file. Choose one that Export wrote.`);
      const settings = parseSettingsFile(new Uint8Array(await file.arrayBuffer()), file.name);
      const result = await settled(previewImportAction({ pdsLibraries: settings.pdsLibraries }));
      setRead(result.ok ? { ...settings, changes: result.value } : result.message);
    } catch (error) {
      setRead(toPdsError(error).message);
    }
  }
  const { removeOthers } = form.values;
  const warnings =
    ready?.pdsLibraries.flatMap(({ libraryExtension }) => extensionWarning(libraryExtension) ?? []) ?? [];
  const columns: Column<LibraryChange>[] = [
    { id: "extension", header: "Extension", cell: ({ extension }) => <Mono>{extension}</Mono> },
    { id: "change", header: "What the import does", cell: (change) => describe(change, removeOthers) },
  ];
  return (
    <FormDialog title="Import libraries" form={form} submitLabel="Import" width="md" onClose={onClose}>
      <DropZone compact label="Choose a settings file" onFile={open}>
        <Typography variant="body2" sx={{ flex: "1 1 220px" }}>
          Drop a settings file. Nothing changes until you import it.
        </Typography>
      </DropZone>
      {typeof read === "string" && <Alert severity="error">{read}</Alert>}
      {ready && (
        <>
          {warnings.map((warning) => (
            <Alert key={warning} severity="warning">
              {warning}
            </Alert>
          ))}
          <DataTable
            label="Changes"
            columns={columns}
            data={ready.changes}
            rowKey={({ extension }) => extension}
            empty="The file has no library."
          />
          {ready.dumps.length > 0 && (
            <Alert severity="info">
              Its settings for {counted(ready.dumps.length, "single file")} are not imported: they belong to a version.
            </Alert>
          )}
          <FormControlLabel
            label="Delete the libraries that are not in the file"
            control={
              <Checkbox checked={removeOthers} onChange={(_event, checked) => form.set({ removeOthers: checked })} />
            }
          />
        </>
      )}
    </FormDialog>
  );
}
