"use client";

import LibraryAdd from "@mui/icons-material/LibraryAdd";
import Alert from "@mui/material/Alert";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Chip from "@mui/material/Chip";
import Link from "@mui/material/Link";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { useState } from "react";
import type { VersionAddress } from "@/components/addresses";
import { versionHref } from "@/components/addresses";
import { RowActions } from "@/components/forms/RowActions";
import type { Column } from "@/components/lists/DataTable";
import { DataTable } from "@/components/lists/DataTable";
import { ChoiceFilter, SearchFilter } from "@/components/lists/filters";
import { useUrlState } from "@/components/lists/use-url-state";
import { AppLink } from "@/components/shell/AppLink";
import { useMay } from "@/components/shell/access";
import { Breakable } from "@/components/shell/Breakable";
import { IconAction } from "@/components/shell/IconAction";
import { Message } from "@/components/shell/Mono";
import { SeverityChip } from "@/components/shell/SeverityChip";
import type { Page } from "@/lib/console/lists";
import type { FileRow } from "@/lib/console/review/list-files";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import type { FileSettings } from "@/lib/extraction/settings/settings";
import { FINDINGS, UNREAD } from "@/lib/findings";
import { counted, grouped } from "@/lib/words";
import { PendingChip } from "../../PendingChip";
import { fileInWords } from "./file-words";

// The preview brings the whole splitter and its code pages.
const ChangeFilesDialog = dynamic(async () => (await import("./ChangeFilesDialog")).ChangeFilesDialog);
const SaveAsLibraryDialog = dynamic(async () => (await import("./SaveAsLibraryDialog")).SaveAsLibraryDialog);

const SHOWN = Object.entries({
  doubtful: "In doubt",
  unread: "Not read",
  unrecognised: "Not recognised",
  dump: "Dumps",
  source: "Single members",
  carried: "Carried over",
  excluded: "Excluded",
}).map(([value, label]) => ({ value, label }));

function FileName({
  version,
  file: { kind, path, delivered, members },
}: {
  version: VersionAddress;
  file: FileRow;
}): ReactNode {
  const name = <Breakable text={delivered} />;
  if (kind === "excluded") return name;
  if (members === 0)
    return (
      <Link component="a" download href={versionHref(version, "download/file", { path })}>
        {name}
      </Link>
    );
  return (
    <Link
      href={
        kind === "dump" ? versionHref(version, "members", { dump: path }) : versionHref(version, "member", { path })
      }
    >
      {name}
    </Link>
  );
}

function Doubt({
  version,
  file: { path, doubt, findings, pending },
}: {
  version: VersionAddress;
  file: FileRow;
}): ReactNode {
  // That a file was not read matters more than anything noticed in it.
  const first = findings.find(({ code }) => UNREAD.includes(code)) ?? findings[0];
  if (pending) return <PendingChip />;
  if (!first)
    return doubt === "unrecognised" ? (
      <SeverityChip severity="warning" label="May hold source" />
    ) : (
      doubt === "guessed" && <SeverityChip severity="info" label="Too short to tell" />
    );
  const label = FINDINGS[first.code].title + (findings.length > 1 ? ` +${findings.length - 1}` : "");
  return (
    <Chip
      size="small"
      variant="outlined"
      color={first.severity}
      label={label}
      clickable
      component={AppLink}
      href={versionHref(version, "findings", { path })}
    />
  );
}

function ReadAs({ file }: { file: FileRow }): ReactNode {
  const { how, details } = fileInWords(file);
  return (
    <Box sx={{ minWidth: 200 }}>
      {how}{" "}
      {details && (
        <Box
          component="span"
          sx={{
            color: "text.secondary",
            fontSize: "0.8rem",
            ml: 0.5,
            "& span, & code": { whiteSpace: "nowrap !important" },
          }}
        >
          <Message text={details} />
        </Box>
      )}
    </Box>
  );
}

export function FilesTable({ version, files }: { version: ExtractedVersion; files: Page<FileRow> }): ReactNode {
  const { query } = useUrlState();
  const opened = useMay("deliverer") && version.state === "opened";
  const administers = useMay("administrator");
  const [names, setNames] = useState(new Set<string>());
  const [changing, setChanging] = useState<string[]>();
  const [saving, setSaving] = useState<FileSettings>();
  const nameOf = ({ kind, delivered }: FileRow): string | undefined => (kind === "excluded" ? undefined : delivered);
  const actions = (file: FileRow): ReactNode => {
    const { dump, delivered, members } = file;
    return (
      <>
        {administers && dump && !dump.library && members > 0 && (
          <IconAction
            label={`Save as a library: ${delivered}`}
            onClick={() => setSaving({ ...dump.settings, path: delivered })}
          >
            <LibraryAdd fontSize="small" />
          </IconAction>
        )}
        {opened && nameOf(file) && (
          <RowActions name={delivered} editVerb="Change" onEdit={() => setChanging([delivered])} />
        )}
      </>
    );
  };
  const columns: Column<FileRow>[] = [
    { id: "path", header: "File", sortable: true, cell: (file) => <FileName version={version} file={file} /> },
    { id: "how", header: "Read as", cell: (file) => <ReadAs file={file} /> },
    {
      id: "why",
      header: "Why",
      cell: (file) => (
        <Box sx={{ whiteSpace: file.kind === "excluded" ? undefined : "nowrap" }}>{fileInWords(file).why}</Box>
      ),
    },
    {
      id: "members",
      header: "Members",
      sortable: true,
      align: "right",
      cell: ({ members, kind }) => (members > 0 || kind === "dump") && grouped(members),
    },
    { id: "doubt", header: "In doubt", sortable: true, cell: (file) => <Doubt version={version} file={file} /> },
    ...(opened || administers ? [{ id: "actions", header: "Actions", align: "right" as const, cell: actions }] : []),
  ];
  const toolbar = (
    <>
      <SearchFilter label="Search by path" />
      <ChoiceFilter name="show" label="Show" all="All files" choices={SHOWN} />
      {opened && (
        <Box sx={{ ml: "auto", display: "flex", gap: 1 }}>
          {names.size > 0 && <Button onClick={() => setNames(new Set())}>Select none</Button>}
          <Button variant="outlined" disabled={names.size === 0} onClick={() => setChanging([...names])}>
            Change {names.size > 0 ? counted(names.size, "file") : "selected files"}
          </Button>
        </Box>
      )}
    </>
  );
  const unsettled = files.rows.some(
    ({ doubt, pending }) => !pending && (doubt === "unread" || doubt === "unrecognised"),
  );
  const none = query.show === "unread" && !query.q ? "No file was left unread." : "No file matches.";
  return (
    <>
      {opened && unsettled && (
        <Alert severity="info" role="note" sx={{ mb: 1.5 }}>
          To say what a file in doubt is, choose its pencil, or tick several and change them together. For a dump, the
          settings are filled in and you see its members before you save.
        </Alert>
      )}
      <DataTable
        label="Files"
        columns={columns}
        data={files}
        rowKey={({ kind, path }) => `${kind} ${path}`}
        empty={query.q || query.show ? none : "The delivery holds no file."}
        toolbar={toolbar}
        selection={opened ? { names, nameOf, onChange: setNames } : undefined}
      />
      {changing && (
        <ChangeFilesDialog
          version={version}
          paths={changing}
          first={files.rows.find(({ delivered }) => delivered === changing[0])}
          onSaved={() => setNames(new Set())}
          onClose={() => setChanging(undefined)}
        />
      )}
      {saving && <SaveAsLibraryDialog versionId={version.id} settings={saving} onClose={() => setSaving(undefined)} />}
    </>
  );
}
