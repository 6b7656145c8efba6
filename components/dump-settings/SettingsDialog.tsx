"use client";

import Box from "@mui/material/Box";
import type { ComponentProps, ReactNode } from "react";
import { FormDialog } from "@/components/forms/FormDialog";
import type { Submittable } from "@/components/forms/use-form";
import { PreviewPane } from "./PreviewPane";
import { SettingsFields } from "./SettingsFields";
import type { SettingsForm } from "./settings-form";

interface LayoutProps extends Omit<ComponentProps<typeof PreviewPane>, "form"> {
  form: SettingsForm;
  /** The fields that say which files the settings are for. */
  children: ReactNode;
}

/** The settings of a dump, beside a preview of what they do. */
export function SettingsWithPreview({ form, children, ...preview }: LayoutProps): ReactNode {
  return (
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
  );
}

interface Props extends LayoutProps {
  title: string;
  form: SettingsForm & Submittable;
  onClose(): void;
}

export function SettingsDialog({ title, onClose, ...layout }: Props): ReactNode {
  return (
    <FormDialog title={title} form={layout.form} width="xl" onClose={onClose}>
      <SettingsWithPreview {...layout} />
    </FormDialog>
  );
}
