"use client";

import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import TextField from "@mui/material/TextField";
import { type ReactNode, useState } from "react";
import { ActionButton } from "@/components/forms/ActionButton";
import { useAnswer } from "@/components/forms/use-answer";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { useMay } from "@/components/shell/access";
import { MONOSPACE, Mono } from "@/components/shell/Mono";
import { Section } from "@/components/shell/Section";
import type { PatternCount } from "@/lib/console/fine-tuning/count-exclusions";
import type { Version } from "@/lib/console/versions/version";
import { grouped } from "@/lib/words";
import { countExclusionsAction, saveExclusionsAction } from "./actions";

const COLUMNS: Column<PatternCount>[] = [
  { id: "pattern", header: "Pattern", cell: ({ pattern }) => <Mono>{pattern}</Mono> },
  { id: "example", header: "For example", cell: ({ example }) => example ?? "Drops nothing" },
  { id: "files", header: "Files", align: "right", cell: ({ files }) => grouped(files) },
  { id: "members", header: "Members still here", align: "right", cell: ({ members }) => grouped(members) },
];

export function Exclusions({
  version: { id: versionId, state, configuration, content },
}: {
  version: Version;
}): ReactNode {
  const opened = useMay("deliverer") && state === "opened";
  const saved = configuration.exclude.join("\n");
  const [typed, setTyped] = useState<string>();
  const text = typed ?? saved;
  const exclude = text.split("\n").filter((line) => line.trim() !== "");
  const counts = useAnswer(`${content?.extractionId} ${text}`, () => countExclusionsAction({ versionId, exclude }));
  const save = (
    <ActionButton
      variant="outlined"
      disabled={exclude.join("\n") === saved}
      action={() => saveExclusionsAction({ versionId, exclude, seen: configuration.exclude })}
      onDone={() => setTyped(undefined)}
    >
      Save patterns
    </ActionButton>
  );
  return (
    <Section
      title="Exclusions"
      note="They apply to delivered files, and so to a dump as a whole."
      actions={opened && save}
    >
      <Box
        sx={{
          display: "grid",
          pt: 0.75,
          gap: 2,
          alignItems: "start",
          gridTemplateColumns: { xs: "minmax(0, 1fr)", md: "340px minmax(0, 1fr)" },
        }}
      >
        <TextField
          multiline
          minRows={3}
          label="Exclusion patterns"
          helperText="One a line, as in .gitignore: old/ or *.bak"
          value={text}
          onChange={({ target }) => setTyped(target.value)}
          slotProps={{
            htmlInput: { readOnly: !opened, spellCheck: false, style: { fontFamily: MONOSPACE } },
          }}
        />
        {counts?.ok === false ? (
          <Alert severity="error">{counts.message}</Alert>
        ) : (
          <DataTable
            label="What each pattern drops"
            columns={COLUMNS}
            data={(content && counts?.value) || []}
            rowKey={({ pattern }) => pattern}
            empty={
              !content
                ? "What they drop is known after the extraction."
                : exclude.length > 0 && !counts
                  ? "Counting…"
                  : "No pattern drops anything."
            }
          />
        )}
      </Box>
    </Section>
  );
}
