"use client";

import Button from "@mui/material/Button";
import Link from "@mui/material/Link";
import { type ReactNode, useState } from "react";
import { versionHref } from "@/components/addresses";
import { ConfirmDialog } from "@/components/forms/ConfirmDialog";
import { RowActions } from "@/components/forms/RowActions";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { Only } from "@/components/shell/access";
import { EmptyState } from "@/components/shell/EmptyState";
import { PageHeader } from "@/components/shell/PageHeader";
import { Time } from "@/components/shell/Time";
import { useRefresh } from "@/components/shell/use-refresh";
import type { Application } from "@/lib/console/applications/get-application";
import type { Page } from "@/lib/console/lists";
import type { Version } from "@/lib/console/versions/version";
import { isBusy } from "@/lib/console/versions/version";
import { grouped, sized } from "@/lib/words";
import { ApplicationDialog } from "../ApplicationDialog";
import { deleteVersionAction } from "../actions";
import { VersionStatus } from "../VersionStatus";
import { AddVersionDialog } from "./AddVersionDialog";
import { FindingCounts } from "./FindingCounts";

interface Props {
  application: Application;
  versions: Page<Version>;
  suggestedName: string;
  locations: string[];
}

export function VersionsScreen({ versions, ...props }: Props): ReactNode {
  const [dialog, setDialog] = useState<"add" | "rename">();
  const [deleting, setDeleting] = useState<Version>();
  const close = (): void => setDialog(undefined);
  useRefresh(versions.rows.some(({ job }) => isBusy(job)) && !dialog);

  const columns: Column<Version>[] = [
    {
      id: "name",
      header: "Version",
      sortable: true,
      cell: (version) => <Link href={versionHref(version)}>{version.name}</Link>,
    },
    { id: "status", header: "Status", cell: (version) => <VersionStatus version={version} /> },
    { id: "date", header: "Date", cell: ({ date }) => <span style={{ whiteSpace: "nowrap" }}>{date}</span> },
    { id: "createdAt", header: "Added", sortable: true, cell: ({ createdAt }) => <Time value={createdAt} /> },
    {
      id: "findings",
      header: "Findings",
      cell: ({ content }) => content && <FindingCounts severities={content.summary.severities} />,
    },
    {
      id: "members",
      header: "Members",
      align: "right",
      cell: ({ content }) => content && grouped(content.summary.members),
    },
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
  const add = (
    <Only for="deliverer">
      <Button variant="contained" onClick={() => setDialog("add")}>
        Add version
      </Button>
    </Only>
  );
  return (
    <>
      <PageHeader trail={[{ label: "Applications", href: "/applications" }]} title={props.application.name}>
        <Only for="deliverer">
          <Button onClick={() => setDialog("rename")}>Rename</Button>
        </Only>
        {versions.total > 0 && add}
      </PageHeader>
      {versions.total > 0 ? (
        <DataTable label="Versions" columns={columns} data={versions} rowKey={({ id }) => id} empty="" />
      ) : (
        <EmptyState
          title="No versions yet"
          text="Deliver the application's source: upload a ZIP or a dump, or pick a folder on the server."
        >
          {add}
        </EmptyState>
      )}
      {dialog === "add" && <AddVersionDialog {...props} onClose={close} />}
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
