"use client";

import Alert from "@mui/material/Alert";
import type { ReactNode } from "react";
import type { Column } from "@/components/lists/DataTable";
import { StackingTable } from "@/components/lists/StackingTable";
import { Mono } from "@/components/shell/Mono";
import { Section } from "@/components/shell/Section";
import type { SetAside, SetAsideFile } from "@/lib/console/status/get-set-aside";
import { counted, grouped, sized } from "@/lib/words";

const KINDS = { package: "Extracted files", original: "Uploaded original" };

const COLUMNS: Column<SetAsideFile>[] = [
  { id: "version", header: "Version", cell: ({ title }) => title ?? "Not known" },
  { id: "kind", header: "Holds", cell: ({ kind }) => KINDS[kind] },
  { id: "name", header: "File", cell: ({ name }) => <Mono wrap>{name}</Mono> },
  { id: "size", header: "Size", cell: ({ bytes }) => sized(bytes) },
];

export function SetAsideSection({ aside }: { aside: SetAside }): ReactNode {
  const folder = <Mono wrap>{aside.folder}</Mono>;
  if ("failure" in aside)
    return (
      <Section title="Set aside">
        <Alert severity="error">
          {folder} cannot be read: {aside.failure}. Check its owner and its permissions.
        </Alert>
      </Section>
    );
  const { count, bytes, first } = aside;
  return (
    <Section title="Set aside" note="Stored files that the database does not know, as after an older one was put back.">
      {count > 0 && (
        <Alert severity="warning" role="note" sx={{ mb: 1.5 }}>
          {counted(count, "file")} ({sized(bytes)}) {count === 1 ? "is" : "are"} kept in {folder}. To bring the versions
          back, run <Mono>pds-console recover</Mono> on the server.
          {count > first.length && ` The list has the first ${grouped(first.length)}.`}
        </Alert>
      )}
      <StackingTable
        label="Set aside"
        columns={COLUMNS}
        data={first}
        rowKey={({ name }) => name}
        empty="Nothing is set aside."
      />
    </Section>
  );
}
