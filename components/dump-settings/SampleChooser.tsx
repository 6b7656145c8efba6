"use client";

import Button from "@mui/material/Button";
import TextField from "@mui/material/TextField";
import Typography from "@mui/material/Typography";
import { type ReactNode, useState } from "react";
import type { Sample } from "@/lib/dump/layout";
import { HEAD_BYTES } from "@/lib/dump/layout";
import { useAnnounce } from "../shell/Announcer";
import { MONOSPACE } from "../shell/Mono";
import { DropZone } from "../source/DropZone";

export interface NamedSample extends Sample {
  name: string;
}

function sampleOf(name: string, bytes: Uint8Array, size: number): NamedSample {
  return { name, head: bytes.subarray(0, HEAD_BYTES), size, whole: size <= HEAD_BYTES };
}

export function SampleChooser({
  sample,
  onSample,
}: {
  sample: NamedSample | undefined;
  onSample(sample: NamedSample | undefined): void;
}): ReactNode {
  const announce = useAnnounce();
  const [pasting, setPasting] = useState(false);
  async function read(file: File): Promise<void> {
    try {
      onSample(sampleOf(file.name, new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()), file.size));
      setPasting(false);
    } catch {
      announce(`${file.name} could not be read. Choose it again.`, "error");
    }
  }
  function paste(text: string): void {
    const bytes = new TextEncoder().encode(text);
    onSample(text === "" ? undefined : sampleOf("the pasted text", bytes, bytes.length));
  }
  return (
    <>
      <DropZone compact label="Choose a sample" onFile={read}>
        <Typography variant="body2" sx={{ flex: "1 1 220px" }}>
          {sample
            ? `Preview of ${sample.whole ? "" : "the start of "}${sample.name}`
            : "Drop a dump of any size to see what these settings do. Only its start is read, and it stays in your browser."}
        </Typography>
        <Button size="small" onClick={() => setPasting(!pasting)} aria-expanded={pasting}>
          Paste text
        </Button>
      </DropZone>
      {pasting && (
        <TextField
          multiline
          autoFocus
          rows={4}
          label="Sample text"
          onChange={({ target }) => paste(target.value)}
          slotProps={{ htmlInput: { wrap: "off", spellCheck: false, style: { fontFamily: MONOSPACE, fontSize: 13 } } }}
        />
      )}
    </>
  );
}
