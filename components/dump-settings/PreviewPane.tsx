"use client";

import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import MenuItem from "@mui/material/MenuItem";
import Skeleton from "@mui/material/Skeleton";
import TextField from "@mui/material/TextField";
import Typography from "@mui/material/Typography";
import { type ReactNode, useDeferredValue, useMemo, useState } from "react";
import { containerNamed } from "@/lib/dump/containers/containers";
import { type Detection, detectDump } from "@/lib/dump/detection/detect";
import { previewDump } from "@/lib/dump/detection/preview";
import { comparePages } from "@/lib/dump/encodings/compare-pages";
import { kindOf } from "@/lib/dump/encodings/encodings";
import { FORMATS } from "@/lib/dump/formats/formats";
import { WHOLE_LINES } from "@/lib/dump/layout";
import { dumpSettingsSchema } from "@/lib/extraction/settings/settings";
import { CodePageChoice } from "./CodePageChoice";
import { DetectionNote } from "./DetectionNote";
import { PreviewMembers, PreviewWarnings } from "./PreviewMembers";
import { RawLines } from "./RawLines";
import { type NamedSample, SampleChooser } from "./SampleChooser";
import type { SettingsForm, SettingsValues } from "./settings-form";

const PRESETS = FORMATS.flatMap(({ presets }) => presets);

interface Props {
  form: SettingsForm;
  /** The sample to show until the user gives another. */
  given?: NamedSample | "loading" | "absent" | undefined;
  /** A line of it whose code page is in doubt, as 037 reads it. */
  doubtful?: string | undefined;
}

function Result({
  sample,
  values,
  doubtful,
  encoding,
  onEncoding,
}: {
  sample: NamedSample;
  values: SettingsValues;
  doubtful: string | undefined;
  /** As chosen now, while `values` may lag behind. */
  encoding: string;
  onEncoding(id: string): void;
}): ReactNode {
  const result = useMemo(() => {
    const settings = dumpSettingsSchema.safeParse(values).data;
    if (!settings) return undefined;
    const preview = previewDump(sample, settings);
    const lines = preview.lines.map(({ text }) => text);
    const readings = kindOf(preview.encoding) === "ebcdic" ? comparePages(lines, preview.encoding) : [];
    return {
      settings,
      preview,
      readings: readings.length === 0 && doubtful ? comparePages([doubtful], "ibm-037") : readings,
    };
  }, [sample, values, doubtful]);
  if (!result) return <Typography color="textSecondary">The preview is back once every setting is valid.</Typography>;
  const { settings, preview, readings } = result;
  const choice = readings.length > 0 && (
    <CodePageChoice readings={readings} encoding={encoding} onChoose={onEncoding} />
  );
  return (
    <>
      {/* Whoever came to settle the code page must see the question without scrolling. */}
      {doubtful && choice}
      <Box
        sx={{ display: "grid", gap: 1.5, gridTemplateColumns: { xs: "minmax(0, 1fr)", lg: "minmax(0, 1fr) 210px" } }}
      >
        <RawLines
          lines={preview.lines}
          layout={containerNamed(preview.format) ? { ...settings, ...WHOLE_LINES } : settings}
        />
        <PreviewMembers preview={preview} settings={settings} whole={preview.whole} />
      </Box>
      {!doubtful && choice}
      <PreviewWarnings preview={preview} settings={settings} />
    </>
  );
}

/** Runs the real splitter on a sample, in the browser, after every keystroke. */
export function PreviewPane({ form, given, doubtful }: Props): ReactNode {
  const [own, setOwn] = useState<NamedSample>();
  const [detected, setDetected] = useState<{ found: Detection | undefined }>();
  const values = useDeferredValue(form.values);
  const sample = own ?? (typeof given === "object" ? given : undefined);
  const preset = PRESETS.find(
    ({ banner, leftMargin }) => banner === values.banner && leftMargin === Number(values.leftMargin),
  );

  function detect(chosen: NamedSample): void {
    const { encoding, keepTrailingBlanks } = form.values;
    // A code page that the user chose is kept, if the sample can be read with it.
    const found = detectDump(chosen, { encoding, keepTrailingBlanks }) ?? detectDump(chosen, { keepTrailingBlanks });
    setDetected({ found });
    if (found) form.set(found.settings);
  }
  return (
    <Box sx={{ display: "flex", flexDirection: "column", gap: 1.5 }}>
      <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1.5 }}>
        <TextField
          select
          label="Preset"
          value={preset?.label ?? ""}
          onChange={({ target }) => {
            const { banner, leftMargin } = PRESETS.find(({ label }) => label === target.value) ?? values;
            form.set({ banner, leftMargin });
          }}
          sx={{ flex: "0 1 280px" }}
        >
          {PRESETS.map(({ label }) => (
            <MenuItem key={label} value={label}>
              {label}
            </MenuItem>
          ))}
        </TextField>
        <Button variant="outlined" disabled={!sample} onClick={() => sample && detect(sample)}>
          Detect settings
        </Button>
      </Box>
      <SampleChooser
        sample={sample}
        onSample={(next) => {
          setOwn(next);
          setDetected(undefined);
        }}
      />
      {!own && given === "loading" && (
        <Skeleton variant="rounded" height={300} role="img" aria-label="Loading the preview" />
      )}
      {!own && given === "absent" && (
        <Alert severity="info">
          The delivered file could not be read for a preview. Its original may have been deleted or moved.
        </Alert>
      )}
      {detected && <DetectionNote found={detected.found} onClose={() => setDetected(undefined)} />}
      {sample && (
        <Result
          sample={sample}
          values={values}
          doubtful={own ? undefined : doubtful}
          encoding={form.values.encoding}
          onEncoding={(encoding) => form.set({ encoding })}
        />
      )}
    </Box>
  );
}
