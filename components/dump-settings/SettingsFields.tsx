"use client";

import Box from "@mui/material/Box";
import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import type { ReactNode } from "react";
import { dumpSettingsSchema } from "@/lib/extraction/settings/settings";
import { contentLabel, LIBRARY_CONTENTS } from "@/lib/inventory/contents";
import { contentOfExtension } from "@/lib/inventory/library-content";
import { MONOSPACE } from "../shell/Mono";
import { AdvancedFields } from "./AdvancedFields";
import type { SettingsForm } from "./settings-form";

const NUMERIC = { htmlInput: { inputMode: "numeric" } } as const;

export function SettingsFields({ form }: { form: SettingsForm }): ReactNode {
  const extension = dumpSettingsSchema.shape.memberExtension.safeParse(form.values.memberExtension).data;
  return (
    <>
      <TextField
        select
        label="Library content"
        {...form.field("libraryContent", "It decides the members' extension.")}
        {...(extension && {
          value: contentOfExtension(extension),
          helperText: `The member file extension .${extension} decides it.`,
          slotProps: { select: { readOnly: true } },
        })}
      >
        {LIBRARY_CONTENTS.map((content) => (
          <MenuItem key={content} value={content}>
            {contentLabel(content)}
          </MenuItem>
        ))}
      </TextField>
      <TextField
        label="Banner prefix"
        slotProps={{ htmlInput: { style: { fontFamily: MONOSPACE }, spellCheck: false } }}
        {...form.field("banner", "The text before each member's name. Leading blanks count.")}
      />
      <Box sx={{ display: "grid", gap: 1.5, gridTemplateColumns: "1fr 1fr" }}>
        <TextField
          label="Left margin"
          slotProps={NUMERIC}
          {...form.field("leftMargin", "Columns dropped from the start.")}
        />
        <TextField
          label="Line maxLength"
          slotProps={NUMERIC}
          {...form.field("lineMaxLength", "Columns kept after the margin.")}
        />
      </Box>
      <AdvancedFields form={form} />
    </>
  );
}
