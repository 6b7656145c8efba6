"use client";

import Alert from "@mui/material/Alert";
import Checkbox from "@mui/material/Checkbox";
import FormControl from "@mui/material/FormControl";
import FormControlLabel from "@mui/material/FormControlLabel";
import FormHelperText from "@mui/material/FormHelperText";
import TextField from "@mui/material/TextField";
import type { ReactNode } from "react";
import { FormCard } from "@/components/forms/FormCard";
import { useForm } from "@/components/forms/use-form";
import { useAnnounce } from "@/components/shell/Announcer";
import { useMay } from "@/components/shell/access";
import type { DeploymentFolder } from "@/lib/console/deployments/deployment-folder";
import { deploymentFolderSchema } from "@/lib/console/schemas";
import { setDeploymentFolderAction } from "./actions";

const OPTIONS = [
  {
    name: "workspace",
    label: "Deploy a workspace",
    note: "Adds search paths for Z Open Editor, Che4z and Sonar, and a file for each alias.",
  },
  {
    name: "git",
    label: "Keep a history in Git",
    note: "Each deployed version is a commit and a tag in a repository beside the application's folder. Nothing is pushed.",
  },
] as const;

export function DeploymentForm({ problem, ...initial }: DeploymentFolder): ReactNode {
  const may = useMay("administrator");
  const announce = useAnnounce();
  const form = useForm({
    schema: deploymentFolderSchema,
    initial,
    action: setDeploymentFolderAction,
    onDone: () => announce("The deployment settings were saved."),
  });
  return (
    <FormCard form={form} readOnly={!may}>
      {problem && (
        <Alert severity="error">
          {initial.path} cannot be used at present: {problem}.
        </Alert>
      )}
      <TextField
        label="Deployment folder"
        {...form.field("path", "The full path of an existing folder on the server. Leave it empty to deploy nothing.")}
      />
      {OPTIONS.map(({ name, label, note }) => (
        <FormControl key={name}>
          <FormControlLabel
            label={label}
            control={
              <Checkbox
                checked={form.values[name] ?? false}
                onChange={(_event, checked) => form.set({ [name]: checked })}
                slotProps={{ input: { "aria-describedby": `${name}-note` } }}
              />
            }
          />
          <FormHelperText id={`${name}-note`} sx={{ mt: -0.5, ml: 4 }}>
            {note}
          </FormHelperText>
        </FormControl>
      ))}
    </FormCard>
  );
}
