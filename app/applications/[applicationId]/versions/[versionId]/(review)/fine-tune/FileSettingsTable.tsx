"use client";

import Button from "@mui/material/Button";
import dynamic from "next/dynamic";
import { type ReactNode, useState } from "react";
import { settingsColumns } from "@/components/dump-settings/settings-columns";
import { ConfirmDialog } from "@/components/forms/ConfirmDialog";
import { RowActions } from "@/components/forms/RowActions";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { useMay } from "@/components/shell/access";
import { Breakable } from "@/components/shell/Breakable";
import { Section } from "@/components/shell/Section";
import type { Version } from "@/lib/console/versions/version";
import type { FileSettings } from "@/lib/extraction/settings/settings";
import { deleteFileSettingsAction } from "./actions";

const FileSettingsDialog = dynamic(async () => (await import("./FileSettingsDialog")).FileSettingsDialog);

const TITLE = "Library file path (PDS dump)";

export function FileSettingsTable({
  version: { id: versionId, state, configuration, content },
}: {
  version: Version;
}): ReactNode {
  const [editing, setEditing] = useState<FileSettings | "new">();
  const [deleting, setDeleting] = useState<string>();
  const opened = useMay("deliverer") && state === "opened";
  const columns: Column<FileSettings>[] = [
    { id: "path", header: "Library file path", cell: ({ path }) => <Breakable text={path} /> },
    ...settingsColumns((row: FileSettings) => row),
  ];
  if (opened)
    columns.push({
      id: "actions",
      header: "Actions",
      align: "right",
      cell: (row) => (
        <RowActions name={row.path} onEdit={() => setEditing(row)} onDelete={() => setDeleting(row.path)} />
      ),
    });
  const add = (
    <Button variant="outlined" onClick={() => setEditing("new")}>
      + ADD
    </Button>
  );
  return (
    <Section
      title={TITLE}
      note="Settings for single files. They go before the global libraries."
      actions={opened && add}
    >
      <DataTable
        label={TITLE}
        columns={columns}
        data={configuration.dumps}
        rowKey={({ path }) => path}
        empty="No file has settings of its own."
      />
      {editing && (
        <FileSettingsDialog
          versionId={versionId}
          extracted={content !== undefined}
          edited={editing === "new" ? undefined : editing}
          onClose={() => setEditing(undefined)}
        />
      )}
      {deleting && (
        <ConfirmDialog
          title={`Delete the settings of ${deleting}?`}
          text="From the next extraction on, the global libraries and detection decide how it is read."
          action={() => deleteFileSettingsAction({ versionId, path: deleting })}
          done="The settings were deleted."
          onClose={() => setDeleting(undefined)}
        />
      )}
    </Section>
  );
}
