"use client";

import { type ReactNode, useState } from "react";
import { ConfirmButton } from "@/components/forms/ConfirmButton";
import { ConfirmDialog } from "@/components/forms/ConfirmDialog";
import { RowActions } from "@/components/forms/RowActions";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { Only, useMay } from "@/components/shell/access";
import { Section } from "@/components/shell/Section";
import type { Version, VersionSource } from "@/lib/console/versions/version";
import { sourceLabel } from "@/lib/console/versions/version";
import { sized } from "@/lib/words";
import { AddSourceButton } from "./AddSourceButton";
import { deleteOriginalsAction, removeSourceAction } from "./actions";

export function Sources({ version, locations }: { version: Version; locations: string[] }): ReactNode {
  const { id: versionId, sources, state, diskBytes } = version;
  const [removing, setRemoving] = useState<VersionSource>();
  const opened = useMay("deliverer") && state === "opened";
  const columns: Column<VersionSource>[] = [
    { id: "name", header: "Source", cell: sourceLabel },
    {
      id: "kind",
      header: "Kind",
      cell: ({ location, kept }) =>
        location ? "On the server" : kept ? "Upload, original kept" : "Upload, original deleted",
    },
    { id: "bytes", header: "Size", align: "right", cell: ({ bytes }) => bytes !== null && sized(bytes) },
  ];
  if (opened && sources.length > 1)
    columns.push({
      id: "actions",
      header: "Actions",
      align: "right",
      cell: (source) => <RowActions name={sourceLabel(source)} onDelete={() => setRemoving(source)} />,
    });
  const actions = (
    <>
      {version.content && sources.some(({ kept }) => kept) && (
        <Only for="deliverer">
          <ConfirmButton
            label="Delete originals"
            title="Delete the uploaded originals?"
            text="The version keeps its members, and can still be compared, downloaded and deployed. It can no longer be extracted again."
            action={() => deleteOriginalsAction({ versionId })}
            done="The originals were deleted."
          />
        </Only>
      )}
      {opened && <AddSourceButton label="Add source" versionId={versionId} locations={locations} />}
    </>
  );
  return (
    <Section title="Sources" note={`The version takes ${sized(diskBytes)} on disk.`} actions={actions}>
      <DataTable label="Sources" columns={columns} data={sources} rowKey={({ id }) => id} empty="" />
      {removing && (
        <ConfirmDialog
          title={`Remove ${sourceLabel(removing)}?`}
          text="Its files leave the version with the next extraction. An uploaded original is deleted now."
          submitLabel="Remove"
          action={() => removeSourceAction({ versionId, sourceId: removing.id })}
          done="The source was removed."
          onClose={() => setRemoving(undefined)}
        />
      )}
    </Section>
  );
}
