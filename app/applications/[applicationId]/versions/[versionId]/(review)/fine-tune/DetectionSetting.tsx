"use client";

import Box from "@mui/material/Box";
import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import type { ReactNode } from "react";
import { DetectionSwitch } from "@/app/applications/DetectionSwitch";
import { settled } from "@/components/forms/action-result";
import { useSavedSwitch } from "@/components/forms/use-saved-switch";
import { useAnnounce } from "@/components/shell/Announcer";
import { useMay } from "@/components/shell/access";
import type { Version } from "@/lib/console/versions/version";
import { ENCODINGS, isEbcdic } from "@/lib/dump/encodings/encodings";
import { setDetectionAction } from "../../actions";
import { setCodePageAction } from "./actions";

export function DetectionSetting({
  version: { id: versionId, state, configuration },
}: {
  version: Version;
}): ReactNode {
  const opened = useMay("deliverer") && state === "opened";
  const [on, flip] = useSavedSwitch(configuration.auto ?? false, (auto) => setDetectionAction({ versionId, auto }));
  const announce = useAnnounce();
  async function choose(codePage: string): Promise<void> {
    const result = await settled(setCodePageAction({ versionId, codePage }));
    if (!result.ok) announce(result.message, "error");
  }
  return (
    <Box sx={{ display: "flex", flexWrap: "wrap", gap: 3, alignItems: "start" }}>
      <Box sx={{ flex: "1 1 320px" }}>
        <DetectionSwitch on={on} disabled={!opened} onChange={flip} />
      </Box>
      <TextField
        select
        label="EBCDIC code page"
        disabled={!opened}
        value={configuration.codePage ?? ""}
        onChange={(event) => choose(event.target.value)}
        helperText="Ask the mainframe team which one they use. It applies to loose members and detected dumps."
        slotProps={{ select: { displayEmpty: true }, inputLabel: { shrink: true } }}
        sx={{ flex: "0 1 420px", minWidth: 0, mt: 0.5 }}
      >
        <MenuItem value="">Not known</MenuItem>
        {ENCODINGS.filter(({ id }) => isEbcdic(id)).map(({ id, label }) => (
          <MenuItem key={id} value={id}>
            {id}: {label.replace("EBCDIC, ", "")}
          </MenuItem>
        ))}
      </TextField>
    </Box>
  );
}
