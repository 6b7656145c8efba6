"use client";

import Button from "@mui/material/Button";
import Link from "@mui/material/Link";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { applicationHref, versionHref } from "@/components/addresses";
import { ActionButton } from "@/components/forms/ActionButton";
import { ConfirmDialog } from "@/components/forms/ConfirmDialog";
import { RowActions } from "@/components/forms/RowActions";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { SearchFilter } from "@/components/lists/filters";
import { Only } from "@/components/shell/access";
import { EmptyState } from "@/components/shell/EmptyState";
import { PageHeader } from "@/components/shell/PageHeader";
import { Time } from "@/components/shell/Time";
import type { Page } from "@/lib/console/lists";
import type { ApplicationRow } from "@/lib/console/overview/list-applications";
import { counted, grouped } from "@/lib/words";
import { ApplicationDialog } from "./ApplicationDialog";
import { addSampleAction, deleteApplicationAction } from "./actions";
import { VersionStatus } from "./VersionStatus";

export function ApplicationsScreen({
  applications,
  searching,
}: {
  applications: Page<ApplicationRow>;
  searching: boolean;
}): ReactNode {
  const router = useRouter();
  const [editing, setEditing] = useState<ApplicationRow | "new">();
  const [deleting, setDeleting] = useState<ApplicationRow>();
  const columns: Column<ApplicationRow>[] = [
    {
      id: "name",
      header: "Application",
      sortable: true,
      cell: ({ id, name }) => <Link href={applicationHref(id)}>{name}</Link>,
    },
    {
      id: "latest",
      header: "Latest version",
      cell: ({ latest }) => latest && <Link href={versionHref(latest)}>{latest.name}</Link>,
    },
    { id: "status", header: "Status", cell: ({ latest }) => latest && <VersionStatus version={latest} /> },
    { id: "added", header: "Added", cell: ({ latest }) => latest && <Time value={latest.createdAt} /> },
    { id: "versions", header: "Versions", sortable: true, align: "right", cell: ({ versions }) => grouped(versions) },
    {
      id: "actions",
      header: "Actions",
      align: "right",
      cell: (row) => (
        <Only for="deliverer">
          <RowActions
            name={row.name}
            editVerb="Rename"
            onEdit={() => setEditing(row)}
            onDelete={() => setDeleting(row)}
          />
        </Only>
      ),
    },
  ];
  const none = applications.total === 0 && !searching;
  const add = (
    <Only for="deliverer">
      <Button variant="contained" onClick={() => setEditing("new")}>
        Add application
      </Button>
    </Only>
  );
  return (
    <>
      <PageHeader title="Applications">{!none && add}</PageHeader>
      {none ? (
        <EmptyState
          title="No applications yet"
          text="Add an application, then deliver its source as a ZIP or a folder. Each PDS dump in it becomes one file per member."
        >
          {add}
          <Only for="deliverer">
            <ActionButton
              variant="outlined"
              action={addSampleAction}
              onDone={({ applicationId, versionId }) =>
                router.push(versionHref({ id: versionId, application: { id: applicationId } }))
              }
            >
              Try a sample
            </ActionButton>
          </Only>
        </EmptyState>
      ) : (
        <DataTable
          label="Applications"
          columns={columns}
          data={applications}
          rowKey={({ id }) => id}
          empty="No application has such a name."
          toolbar={<SearchFilter label="Search applications" />}
        />
      )}
      {editing && (
        <ApplicationDialog renamed={editing === "new" ? undefined : editing} onClose={() => setEditing(undefined)} />
      )}
      {deleting && (
        <ConfirmDialog
          title={`Delete the application ${deleting.name}?`}
          text={`It is deleted for good, with ${counted(deleting.versions, "version")} and the uploaded files.`}
          action={() => deleteApplicationAction({ id: deleting.id })}
          done={`${deleting.name} was deleted.`}
          onClose={() => setDeleting(undefined)}
        />
      )}
    </>
  );
}
