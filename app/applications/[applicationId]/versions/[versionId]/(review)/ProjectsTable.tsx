"use client";

import Switch from "@mui/material/Switch";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import { useSavedSwitch } from "@/components/forms/use-saved-switch";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { useMay } from "@/components/shell/access";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import { FAMILIES } from "@/lib/inventory/languages/language";
import type { Project } from "@/lib/inventory/projects";
import { rootOfScope } from "@/lib/inventory/projects";
import { counted, grouped } from "@/lib/words";
import { omitProjectAction } from "./fine-tune/actions";

type Row = Omit<Project, "members"> & Partial<Project>;

function IncludedSwitch({ version, project: { root, scope } }: { version: ExtractedVersion; project: Row }): ReactNode {
  const may = useMay("deliverer");
  const [included, include] = useSavedSwitch(!version.configuration.omitted.includes(scope), (on) =>
    omitProjectAction({ versionId: version.id, scope, omit: !on }),
  );
  return (
    <Switch
      size="small"
      checked={included}
      disabled={!may || version.state !== "opened"}
      onChange={(_event, checked) => include(checked)}
      slotProps={{ input: { role: "switch", "aria-label": `Include ${root === "." ? "the top folder" : root}` } }}
    />
  );
}

/** The discovered projects, and those that are left out. `tunable` adds the switch for that. */
export function ProjectsTable({ version, tunable }: { version: ExtractedVersion; tunable?: boolean }): ReactNode {
  const { discovery } = version.content.summary;
  const { projects = [], otherFolders = [] } = discovery ?? {};
  const omitted = version.configuration.omitted.filter((scope) => !projects.some((project) => project.scope === scope));
  const rows: Row[] = [...projects, ...omitted.map((scope) => ({ scope, root: rootOfScope(scope) }))];
  const columns: Column<Row>[] = [
    {
      id: "root",
      header: "Project root",
      cell: ({ root, members }) => `${root === "." ? "The top folder" : root}${members ? "" : " (left out)"}`,
    },
    ...FAMILIES.map(
      (family): Column<Row> => ({
        id: family,
        header: family,
        align: "right",
        cell: ({ members }) => members && grouped(members[family]),
      }),
    ),
  ];
  if (tunable)
    columns.push({
      id: "included",
      header: "Included",
      align: "right",
      cell: (project) => <IncludedSwitch version={version} project={project} />,
    });
  return (
    <>
      <DataTable
        label="Projects"
        columns={columns}
        data={rows.sort((a, b) => a.root.localeCompare(b.root))}
        rowKey={({ scope }) => scope}
        empty={discovery ? "No folder holds mainframe source." : "Extract this version again to discover its projects."}
      />
      {otherFolders.length > 0 && (
        <Typography variant="body2" color="textSecondary" sx={{ mt: 1, overflowWrap: "anywhere" }}>
          Other technologies, carried over:{" "}
          {otherFolders.map(({ root, files }) => `${root} (${counted(files, "file")})`).join(", ")}.
        </Typography>
      )}
    </>
  );
}
