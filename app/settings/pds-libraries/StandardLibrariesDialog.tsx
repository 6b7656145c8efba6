"use client";

import Chip from "@mui/material/Chip";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import * as z from "zod";
import { settingsColumns } from "@/components/dump-settings/settings-columns";
import { FormDialog } from "@/components/forms/FormDialog";
import { useForm } from "@/components/forms/use-form";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { useAnnounce } from "@/components/shell/Announcer";
import { Mono } from "@/components/shell/Mono";
import type { StandardLibrary } from "@/lib/console/libraries/preview-standard-libraries";
import { counted } from "@/lib/words";
import { addStandardLibrariesAction } from "./actions";

const COLUMNS: Column<StandardLibrary>[] = [
  { id: "extension", header: "Extension", cell: ({ library }) => <Mono>{library.libraryExtension}</Mono> },
  {
    id: "state",
    header: "State",
    cell: ({ exists }) => (
      <Chip
        size="small"
        variant="outlined"
        color={exists ? "default" : "success"}
        label={exists ? "Exists already" : "Will be added"}
      />
    ),
  },
  ...settingsColumns(({ library }: StandardLibrary) => library),
];

interface Props {
  libraries: StandardLibrary[];
  onClose(): void;
}

export function StandardLibrariesDialog({ libraries, onClose }: Props): ReactNode {
  const announce = useAnnounce();
  const form = useForm({
    schema: z.object({}),
    initial: {},
    action: () => addStandardLibrariesAction(),
    onDone: (added) => {
      announce(added.length > 0 ? `Added ${added.join(", ")}.` : "The table has them all already.");
      onClose();
    },
  });
  const lacking = libraries.filter(({ exists }) => !exists).length;
  return (
    <FormDialog
      title="Add the standard libraries"
      form={form}
      submitLabel={lacking > 0 ? `Add ${counted(lacking, "library", "libraries")}` : null}
      width="md"
      onClose={onClose}
    >
      <Typography>
        {lacking > 0
          ? "Later CAST releases predefine these. A library that exists already keeps its settings."
          : "The table has them all already, so there is nothing to add."}
      </Typography>
      <DataTable
        label="Standard libraries"
        columns={COLUMNS}
        data={libraries}
        rowKey={({ library }) => library.libraryExtension}
        empty=""
      />
    </FormDialog>
  );
}
