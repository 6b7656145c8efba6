"use client";

import Box from "@mui/material/Box";
import type { ComponentProps, ReactNode } from "react";
import { FormDialog } from "../forms/FormDialog";
import type { Submittable } from "../forms/use-form";
import { PreviewPane } from "./PreviewPane";
import { SettingsFields } from "./SettingsFields";
import type { SettingsForm } from "./settings-form";

interface Props extends Omit<ComponentProps<typeof PreviewPane>, "form"> {
  title: string;
  form: SettingsForm & Submittable;
  onClose(): void;
  /** The fields that say which files the settings are for. */
  children: ReactNode;
}

/** The settings of a dump, beside a preview of what they do. */
export function SettingsDialog({ title, form, onClose, children, ...preview }: Props): ReactNode {
  return (
    <FormDialog title={title} form={form} width="xl" onClose={onClose}>
      <Box
        sx={{
          display: "grid",
          gap: 3,
          gridTemplateColumns: { xs: "minmax(0, 1fr)", md: "300px minmax(0, 1fr)" },
          alignItems: "start",
        }}
      >
        <Box sx={{ display: "flex", flexDirection: "column", gap: 2 }}>
          {children}
          <SettingsFields form={form} />
        </Box>
        <PreviewPane form={form} {...preview} />
      </Box>
    </FormDialog>
  );
}
