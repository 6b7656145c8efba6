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
import { ChoiceFilter, SearchFilter } from "@/components/lists/filters";
import { Only } from "@/components/shell/access";
import { PageHeader } from "@/components/shell/PageHeader";
import { Time } from "@/components/shell/Time";
import { useRefresh } from "@/components/shell/use-refresh";
import { PageDrop } from "@/components/source/PageDrop";
import type { Page } from "@/lib/console/lists";
import type { ApplicationRow } from "@/lib/console/overview/list-applications";
import { isBusy } from "@/lib/console/versions/version";
import { OUTCOME_IDS, OUTCOMES } from "@/lib/console/workflow/verdict";
import { counted, grouped } from "@/lib/words";
import { AddDeliveryDialog } from "./AddDeliveryDialog";
import { ApplicationDialog } from "./ApplicationDialog";
import { addSampleAction, deleteApplicationAction } from "./actions";
import { assessmentColumns } from "./assessment-columns";
import { FirstDrop } from "./FirstDrop";
import { SetAsideNotice } from "./SetAsideNotice";
import type { Opening } from "./use-source-choice";
import { VersionStatus } from "./VersionStatus";

interface Props {
  applications: Page<ApplicationRow>;
  /** Of all applications. */
  names: string[];
  locations: string[];
  /** How many files were set aside. */
  setAside: number;
}

const FILTERS = (
  <>
    <SearchFilter label="Search applications" />
    <ChoiceFilter
      name="verdict"
      label="Verdict"
      choices={OUTCOME_IDS.map((value) => ({ value, label: OUTCOMES[value].label }))}
    />
    <ChoiceFilter
      name="members"
      label="Members"
      choices={[
        { value: "some", label: "Some" },
        { value: "none", label: "None" },
      ]}
    />
    <ChoiceFilter
      name="missing"
      label="Missing names"
      choices={[
        { value: "some", label: "Some" },
        { value: "none", label: "None" },
        { value: "unknown", label: "Not known" },
      ]}
    />
  </>
);

export function ApplicationsScreen({ applications, names, locations, setAside }: Props): ReactNode {
  const router = useRouter();
  const [opening, setOpening] = useState<Opening>();
  const [editing, setEditing] = useState<ApplicationRow | "new">();
  const [deleting, setDeleting] = useState<ApplicationRow>();
  useRefresh(applications.rows.some(({ latest }) => isBusy(latest?.job)) && !opening && !editing);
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
      cell: ({ latest }) =>
        latest && (
          <Link noWrap href={versionHref(latest)}>
            {latest.name}
          </Link>
        ),
    },
    { id: "status", header: "Status", cell: ({ latest }) => latest && <VersionStatus version={latest} /> },
    ...assessmentColumns((row: ApplicationRow) => [row.latest, row.assessment], { sortable: true }),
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
  const none = names.length === 0;
  return (
    <>
      <PageHeader
        title="Applications"
        note={!none && <Only for="deliverer">Drop files, folders or archives anywhere on this page.</Only>}
      >
        <Only for="deliverer">
          {none && (
            <ActionButton
              action={addSampleAction}
              onDone={({ applicationId, versionId }) =>
                router.push(versionHref({ id: versionId, application: { id: applicationId } }))
              }
            >
              Try a sample
            </ActionButton>
          )}
          <Button onClick={() => setEditing("new")}>Add application</Button>
          {!none && (
            <Button variant="contained" onClick={() => setOpening([])}>
              Add source
            </Button>
          )}
          {!opening && <PageDrop text="Drop to add this source" onDropped={setOpening} />}
        </Only>
      </PageHeader>
      {setAside > 0 && <SetAsideNotice files={setAside} />}
      {none ? (
        <FirstDrop title="No applications yet" folders={locations.length > 0} onOpen={setOpening} />
      ) : (
        <DataTable
          label="Applications"
          columns={columns}
          data={applications}
          rowKey={({ id }) => id}
          empty="No application matches."
          toolbar={FILTERS}
        />
      )}
      {opening && (
        <AddDeliveryDialog
          opening={opening}
          names={names}
          locations={locations}
          onClose={() => setOpening(undefined)}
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
