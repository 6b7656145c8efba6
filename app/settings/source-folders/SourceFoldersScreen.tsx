"use client";

import Alert from "@mui/material/Alert";
import Button from "@mui/material/Button";
import TextField from "@mui/material/TextField";
import Typography from "@mui/material/Typography";
import { type ReactNode, useState } from "react";
import { ConfirmDialog } from "@/components/forms/ConfirmDialog";
import { FormDialog } from "@/components/forms/FormDialog";
import { RowActions } from "@/components/forms/RowActions";
import { useForm } from "@/components/forms/use-form";
import type { Column } from "@/components/lists/DataTable";
import { StackingTable } from "@/components/lists/StackingTable";
import { Only } from "@/components/shell/access";
import { Breakable } from "@/components/shell/Breakable";
import { sourceFolderSchema } from "@/lib/console/schemas";
import type { SourceFolder, SourceFolders } from "@/lib/console/source-folders/list-source-folders";
import { SettingsPage } from "../SettingsPage";
import { addSourceFolderAction, removeSourceFolderAction } from "./actions";

function AddDialog({ onClose }: { onClose(): void }): ReactNode {
  const form = useForm({
    schema: sourceFolderSchema,
    initial: { path: "" },
    action: addSourceFolderAction,
    onDone: onClose,
  });
  return (
    <FormDialog title="Add source folder" form={form} onClose={onClose}>
      <TextField
        label="Folder path"
        autoFocus
        {...form.field("path", "The full path of a folder on the server. It is only ever read.")}
      />
    </FormDialog>
  );
}

export function SourceFoldersScreen({ folders, fixed }: SourceFolders): ReactNode {
  const [adding, setAdding] = useState(false);
  const [removing, setRemoving] = useState<string>();
  const columns: Column<SourceFolder>[] = [
    {
      id: "path",
      header: "Folder",
      cell: ({ path }) => (
        <code style={{ fontSize: "0.93em" }}>
          <Breakable text={path} />
        </code>
      ),
    },
    {
      id: "state",
      header: "State",
      cell: ({ problem }) => (
        <Typography variant="body2" color={problem ? "error" : "success"}>
          {problem ? `Cannot be used: ${problem}` : "Readable"}
        </Typography>
      ),
    },
    {
      id: "actions",
      header: "Actions",
      align: "right",
      cell: ({ path }) =>
        !fixed && (
          <Only for="administrator">
            <RowActions name={path} onDelete={() => setRemoving(path)} />
          </Only>
        ),
    },
  ];
  const add = (
    <Button variant="contained" onClick={() => setAdding(true)}>
      + ADD
    </Button>
  );
  return (
    <SettingsPage
      title="Source folders"
      note="Locations on the server from which a delivery can be picked, instead of being uploaded."
      actions={!fixed && add}
    >
      {fixed && (
        <Alert severity="info" sx={{ mb: 2 }}>
          PDS_SOURCE_ROOT sets the only source folder. It is changed where the server is started.
        </Alert>
      )}
      <StackingTable
        label="Source folders"
        columns={columns}
        data={folders}
        rowKey={({ path }) => path}
        empty="There is no source folder. Add one to deliver files that are already on the server."
      />
      {adding && <AddDialog onClose={() => setAdding(false)} />}
      {removing && (
        <ConfirmDialog
          title="Remove this source folder?"
          text={`Nothing can then be delivered from ${removing}. Its files and the existing versions stay as they are.`}
          submitLabel="Remove"
          action={() => removeSourceFolderAction({ path: removing })}
          done="The source folder was removed."
          onClose={() => setRemoving(undefined)}
        />
      )}
    </SettingsPage>
  );
}
