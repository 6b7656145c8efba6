"use client";

import ExpandLess from "@mui/icons-material/ExpandLess";
import ExpandMore from "@mui/icons-material/ExpandMore";
import Button from "@mui/material/Button";
import Checkbox from "@mui/material/Checkbox";
import FormControlLabel from "@mui/material/FormControlLabel";
import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import { type ReactNode, useState } from "react";
import { ENCODINGS } from "@/lib/dump/encodings/encodings";
import type { SettingsForm } from "./settings-form";

/** Closed until one of them is asked for or differs from its default. */
export function AdvancedFields({ form }: { form: SettingsForm }): ReactNode {
  const { encoding, recordLength, keepTrailingBlanks, memberExtension = "" } = form.values;
  const [chosen, setChosen] = useState<boolean>();
  const length = form.field("recordLength", "For files without line ends: a number of bytes, or auto.");
  const extension = form.field(
    "memberExtension",
    "For any other language, such as nsp. Members get it, and it decides their content.",
  );
  if (chosen === undefined && (encoding !== "auto" || recordLength !== "auto" || keepTrailingBlanks || memberExtension))
    setChosen(true);
  const open = chosen || length.error || extension.error;
  return (
    <>
      <Button
        size="small"
        aria-expanded={open}
        endIcon={open ? <ExpandLess /> : <ExpandMore />}
        onClick={() => setChosen(!open)}
        sx={{ alignSelf: "start" }}
      >
        Advanced
      </Button>
      {open && (
        <>
          <TextField
            label="Member file extension"
            slotProps={{ htmlInput: { spellCheck: false } }}
            {...extension}
            value={memberExtension}
          />
          <TextField
            select
            label="Encoding"
            {...form.field("encoding", "Auto tells EBCDIC from Unicode, but not one code page from another.")}
          >
            <MenuItem value="auto">auto</MenuItem>
            {ENCODINGS.map(({ id, label }) => (
              <MenuItem key={id} value={id}>
                {id}: {label}
              </MenuItem>
            ))}
          </TextField>
          <TextField label="Record length" {...length} />
          <FormControlLabel
            label="Keep trailing blanks"
            control={
              <Checkbox
                checked={keepTrailingBlanks}
                onChange={(_event, checked) => form.set({ keepTrailingBlanks: checked })}
              />
            }
          />
        </>
      )}
    </>
  );
}
