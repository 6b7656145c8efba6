"use client";

import type { ReactNode } from "react";
import { ActionButton } from "@/components/forms/ActionButton";
import type { Column } from "@/components/lists/DataTable";
import { DataTable } from "@/components/lists/DataTable";
import { useMay } from "@/components/shell/access";
import { Breakable } from "@/components/shell/Breakable";
import { Section } from "@/components/shell/Section";
import type { Version } from "@/lib/console/versions/version";
import type { Correction } from "@/lib/extraction/settings/plan";
import { correctionKey } from "@/lib/extraction/settings/plan";
import { contentLabel } from "@/lib/inventory/contents";
import { deleteCorrectionAction } from "./actions";

const TITLE = "Contents set by hand";

export function Corrections({ version: { id: versionId, state, configuration } }: { version: Version }): ReactNode {
  const opened = useMay("deliverer") && state === "opened";
  if (!configuration.contents) return null;
  const columns: Column<Correction>[] = [
    { id: "path", header: "File", cell: ({ path }) => <Breakable text={path} /> },
    { id: "member", header: "Member", cell: ({ member }) => member },
    {
      id: "content",
      header: "Content",
      cell: ({ content }) => (content === "none" ? "No mainframe source" : contentLabel(content)),
    },
  ];
  if (opened)
    columns.push({
      id: "actions",
      header: "Actions",
      align: "right",
      cell: ({ path, member }) => (
        <ActionButton
          size="small"
          aria-label={`Forget: ${member ?? path}`}
          action={() => deleteCorrectionAction({ versionId, path, member })}
        >
          Forget
        </ActionButton>
      ),
    });
  return (
    <Section title={TITLE} note="From the Files tab, and from members' pages.">
      <DataTable label={TITLE} columns={columns} data={configuration.contents} rowKey={correctionKey} empty="" />
    </Section>
  );
}
