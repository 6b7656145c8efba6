import FormControlLabel from "@mui/material/FormControlLabel";
import Switch from "@mui/material/Switch";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import { useId } from "react";

const HELP =
  "Works out how to read each file, opens archives inside archives, and adds missing file extensions. If in doubt, leave it on.";

export function DetectionSwitch({
  on,
  disabled,
  onChange,
}: {
  on: boolean;
  disabled?: boolean;
  onChange(on: boolean): void;
}): ReactNode {
  const id = useId();
  return (
    <div>
      <FormControlLabel
        label="Detect settings"
        disabled={disabled}
        sx={{ ml: 0, gap: 0.5 }}
        control={
          <Switch
            size="small"
            checked={on}
            onChange={(_event, checked) => onChange(checked)}
            slotProps={{ input: { role: "switch", "aria-describedby": id } }}
          />
        }
      />
      <Typography id={id} variant="body2" color="textSecondary">
        {HELP}
      </Typography>
    </div>
  );
}
