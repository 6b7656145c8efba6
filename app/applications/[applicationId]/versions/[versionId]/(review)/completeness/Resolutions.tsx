"use client";

import type { ReactNode } from "react";
import { ActionButton } from "@/components/forms/ActionButton";
import type { Column } from "@/components/lists/DataTable";
import { DataTable } from "@/components/lists/DataTable";
import { useMay } from "@/components/shell/access";
import { Mono } from "@/components/shell/Mono";
import { Section } from "@/components/shell/Section";
import type { Resolution } from "@/lib/inventory/references/choices";
import { KINDS, keyOf } from "@/lib/inventory/references/reference";
import { resolveNameAction } from "./actions";

const TITLE = "Resolved by hand";

export function Resolutions({ versionId, resolutions }: { versionId: number; resolutions: Resolution[] }): ReactNode {
  const may = useMay("deliverer");
  if (resolutions.length === 0) return null;
  const columns: Column<Resolution>[] = [
    { id: "name", header: "Variable or symbol", cell: ({ name }) => <Mono>{name}</Mono> },
    { id: "kind", header: "Kind", cell: ({ kind }) => KINDS[kind].label },
    { id: "member", header: "In", cell: ({ member }) => member || "Every member" },
    { id: "names", header: "Stands for", cell: ({ standsFor }) => standsFor.join(", ") || "Nothing more to deliver" },
  ];
  if (may)
    columns.push({
      id: "action",
      header: "Action",
      align: "right",
      cell: ({ kind, name, member }) => (
        <ActionButton
          size="small"
          aria-label={`Forget: ${name}`}
          action={() => resolveNameAction({ versionId, kind, name, member })}
        >
          Forget
        </ActionButton>
      ),
    });
  return (
    <Section title={TITLE} note="They hold whenever a version of this application is extracted or checked.">
      <DataTable
        label={TITLE}
        columns={columns}
        data={resolutions}
        rowKey={(each) => `${keyOf(each)} ${each.member}`}
        empty=""
      />
    </Section>
  );
}
