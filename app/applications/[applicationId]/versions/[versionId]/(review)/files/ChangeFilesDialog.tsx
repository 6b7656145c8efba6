"use client";

import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import Card from "@mui/material/Card";
import MenuItem from "@mui/material/MenuItem";
import Skeleton from "@mui/material/Skeleton";
import TextField from "@mui/material/TextField";
import type { ReactNode } from "react";
import { useState } from "react";
import { z } from "zod";
import type { VersionAddress } from "@/components/addresses";
import { SettingsWithPreview } from "@/components/dump-settings/SettingsDialog";
import type { SettingsValues } from "@/components/dump-settings/settings-form";
import { FormDialog } from "@/components/forms/FormDialog";
import { useAnswer } from "@/components/forms/use-answer";
import { useForm } from "@/components/forms/use-form";
import type { FileRow } from "@/lib/console/review/list-files";
import { sourceText } from "@/lib/dump/source-text";
import { settingChangesSchema } from "@/lib/extraction/settings/settings";
import { CONTENT_IDS } from "@/lib/inventory/contents";
import { counted, printable } from "@/lib/words";
import { ContentField } from "../../ContentField";
import { useSample } from "../fine-tune/use-sample";
import { changeFilesAction, startingSettingsAction } from "./actions";

const READINGS = {
  dump: { label: "A dump", help: "It is split into its members." },
  source: { label: "One member", help: "It is listed under a content, and gets that extension if it has none." },
  other: { label: "No mainframe source", help: "It is carried over as it is, and no longer in doubt." },
  automatic: { label: "Automatic", help: "What was set for it is forgotten. A library or detection decides." },
};

type Values = Partial<SettingsValues> & { as: keyof typeof READINGS; content: string };

const schema = settingChangesSchema.extend({
  as: z.enum(["dump", "source", "other", "automatic"]),
  content: z.enum(CONTENT_IDS),
});

interface Props {
  version: VersionAddress;
  paths: string[];
  /** The row of the first path, where it is on the page. */
  first: FileRow | undefined;
  onSaved(): void;
  onClose(): void;
}

/** The first lines of a file, by which to tell what it is. */
function Glimpse({ sample }: { sample: ReturnType<typeof useSample> }): ReactNode {
  if (sample === "loading")
    return <Skeleton variant="rounded" height={260} role="img" aria-label="Loading the preview" />;
  if (typeof sample !== "object")
    return <Alert severity="info">The delivered file could not be read for a preview.</Alert>;
  const lines = sourceText(sample.head.subarray(0, 16_000)).split(/\r\n?|\n/, 200);
  return (
    <Card role="group" aria-label={`Start of ${sample.name}`} tabIndex={0} sx={{ height: 260, overflow: "auto" }}>
      <Box component="pre" sx={{ m: 0, p: 1, fontSize: 12 }}>
        {lines.map((line) => printable(line.slice(0, 300).replaceAll("\t", "    "))).join("\n")}
      </Box>
    </Card>
  );
}

/** Says how one or many files are to be read. Of a dump's settings, only those that the user changes go to all of them. */
export function ChangeFilesDialog({ version: { id: versionId }, paths, first, onSaved, onClose }: Props): ReactNode {
  const [shown, setShown] = useState(paths[0] ?? "");
  const sample = useSample(versionId, shown);
  const isDump = first?.kind === "dump" || first?.doubt === "unread";
  const initial: Values = {
    as: isDump ? "dump" : first?.kind === "carried" ? "other" : "source",
    content: (first?.kind === "source" && first.detail) || "cobol-program",
  };
  const form = useForm({
    schema,
    initial,
    action: ({ as, content, ...changes }) =>
      changeFilesAction({
        versionId,
        paths,
        reading: as === "dump" ? { as, changes } : as === "source" ? { as, content } : { as },
      }),
    onDone: () => {
      onSaved();
      onClose();
    },
  });
  const { as, content: _, ...changes } = form.values;
  const starting = useAnswer(String(as === "dump"), async () =>
    as === "dump" ? startingSettingsAction({ versionId, paths }) : { ok: true, value: [] },
  );
  const own = starting?.ok ? starting.value.find(({ path }) => path === shown) : undefined;
  const values = own && { ...own, ...changes };

  const choices = (
    <>
      <TextField select label="Read as" autoFocus {...form.field("as", READINGS[as].help)}>
        {Object.entries(READINGS).map(([value, { label }]) => (
          <MenuItem key={value} value={value}>
            {label}
          </MenuItem>
        ))}
      </TextField>
      {as === "source" && <ContentField {...form.field("content")} />}
      {paths.length > 1 && (
        <TextField
          select
          label="Preview of"
          value={shown}
          onChange={({ target }) => setShown(target.value)}
          helperText={as === "dump" && "What you change goes to all of them. Each keeps its other settings."}
        >
          {paths.map((path) => (
            <MenuItem key={path} value={path}>
              {path}
            </MenuItem>
          ))}
        </TextField>
      )}
    </>
  );
  return (
    <FormDialog
      title={`Change ${paths.length > 1 ? counted(paths.length, "file") : paths[0]}`}
      form={form}
      width={as === "dump" ? "xl" : "md"}
      onClose={onClose}
    >
      {as === "dump" && values ? (
        <SettingsWithPreview
          given={sample}
          form={{
            values,
            set: form.set,
            field: (name, help) => ({ ...form.field(name, help), value: String(values[name]) }),
          }}
        >
          {choices}
        </SettingsWithPreview>
      ) : (
        <>
          {choices}
          {starting?.ok === false && <Alert severity="error">{starting.message}</Alert>}
          <Glimpse sample={as === "dump" && starting?.ok !== false ? "loading" : sample} />
        </>
      )}
    </FormDialog>
  );
}
