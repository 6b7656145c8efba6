"use client";

import Button from "@mui/material/Button";
import Link from "@mui/material/Link";
import { type ReactNode, useState } from "react";
import { assessmentColumns } from "@/app/applications/assessment-columns";
import { FirstDrop } from "@/app/applications/FirstDrop";
import type { Opening } from "@/app/applications/use-source-choice";
import { versionHref } from "@/components/addresses";
import { ConfirmDialog } from "@/components/forms/ConfirmDialog";
import { RowActions } from "@/components/forms/RowActions";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { Only } from "@/components/shell/access";
import { PageHeader } from "@/components/shell/PageHeader";
import { Time } from "@/components/shell/Time";
import { useRefresh } from "@/components/shell/use-refresh";
import { PageDrop } from "@/components/source/PageDrop";
import type { Application } from "@/lib/console/applications/get-application";
import type { Page } from "@/lib/console/lists";
import type { Version } from "@/lib/console/versions/version";
import { isBusy } from "@/lib/console/versions/version";
import type { Assessment } from "@/lib/console/workflow/verdict";
import { grouped, sized } from "@/lib/words";
import { ApplicationDialog } from "../ApplicationDialog";
import { deleteVersionAction } from "../actions";
import { VersionStatus } from "../VersionStatus";
import { AddVersionDialog } from "./AddVersionDialog";

interface Props {
  application: Application;
  versions: Page<Version>;
  assessments: Map<number, Assessment>;
  suggestedName: string;
  locations: string[];
}

export function VersionsScreen({ versions, assessments, ...props }: Props): ReactNode {
  const [dialog, setDialog] = useState<Opening | "rename">();
  const [deleting, setDeleting] = useState<Version>();
  const close = (): void => setDialog(undefined);
  useRefresh(versions.rows.some(({ job }) => isBusy(job)) && !dialog);

  const columns: Column<Version>[] = [
    {
      id: "name",
      header: "Version",
      sortable: true,
      cell: (version) => (
        <Link noWrap href={versionHref(version)}>
          {version.name}
        </Link>
      ),
    },
    { id: "status", header: "Status", cell: (version) => <VersionStatus version={version} /> },
    ...assessmentColumns((version: Version) => [version, assessments.get(version.id)]),
    { id: "date", header: "Date", cell: ({ date }) => <span style={{ whiteSpace: "nowrap" }}>{date}</span> },
    { id: "createdAt", header: "Added", sortable: true, cell: ({ createdAt }) => <Time value={createdAt} /> },
    { id: "lines", header: "Lines", align: "right", cell: ({ content }) => content && grouped(content.summary.lines) },
    { id: "disk", header: "Disk use", align: "right", cell: ({ diskBytes }) => sized(diskBytes) },
    {
      id: "actions",
      header: "Actions",
      align: "right",
      cell: (version) =>
        !version.current && (
          <Only for="deliverer">
            <RowActions name={version.name} onDelete={() => setDeleting(version)} />
          </Only>
        ),
    },
  ];
  return (
    <>
      <PageHeader
        trail={[{ label: "Applications", href: "/applications" }]}
        title={props.application.name}
        note={versions.total > 0 && <Only for="deliverer">Drop the next delivery anywhere on this page.</Only>}
      >
        <Only for="deliverer">
          <Button onClick={() => setDialog("rename")}>Rename</Button>
          <Button variant="contained" onClick={() => setDialog([])}>
            Add version
          </Button>
          {!dialog && <PageDrop text={`Drop to add a version of ${props.application.name}`} onDropped={setDialog} />}
        </Only>
      </PageHeader>
      {versions.total > 0 ? (
        <DataTable label="Versions" columns={columns} data={versions} rowKey={({ id }) => id} empty="" />
      ) : (
        <FirstDrop title="No versions yet" folders={props.locations.length > 0} onOpen={setDialog} />
      )}
      {dialog && dialog !== "rename" && <AddVersionDialog opening={dialog} {...props} onClose={close} />}
      {dialog === "rename" && <ApplicationDialog renamed={props.application} onClose={close} />}
      {deleting && (
        <ConfirmDialog
          title={`Delete the version ${deleting.name}?`}
          text="Its members, findings and uploaded files are deleted for good."
          action={() => deleteVersionAction({ versionId: deleting.id })}
          done={`${deleting.name} was deleted.`}
          onClose={() => setDeleting(undefined)}
        />
      )}
    </>
  );
}
