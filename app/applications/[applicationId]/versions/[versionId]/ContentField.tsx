import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import type { ReactNode } from "react";
import type { FieldProps } from "@/components/forms/use-form";
import { CONTENT_IDS, contentLabel } from "@/lib/inventory/contents";

/** A choice of one content. `children` are further choices, before those. */
export function ContentField({ children, ...field }: FieldProps & { children?: ReactNode }): ReactNode {
  return (
    <TextField select label="Content" {...field}>
      {children}
      {CONTENT_IDS.map((content) => (
        <MenuItem key={content} value={content}>
          {contentLabel(content)}
        </MenuItem>
      ))}
    </TextField>
  );
}
