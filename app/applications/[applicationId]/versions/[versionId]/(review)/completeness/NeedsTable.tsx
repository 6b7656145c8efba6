"use client";

import Box from "@mui/material/Box";
import Link from "@mui/material/Link";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import { mapHref, type VersionAddress, versionHref } from "@/components/addresses";
import { ActionButton } from "@/components/forms/ActionButton";
import { type Column, DataTable } from "@/components/lists/DataTable";
import { ChoiceFilter, SearchFilter } from "@/components/lists/filters";
import { useUrlState } from "@/components/lists/use-url-state";
import { useAnnounce } from "@/components/shell/Announcer";
import { Only } from "@/components/shell/access";
import { Mono } from "@/components/shell/Mono";
import type { WithUses } from "@/lib/console/completeness/uses";
import type { Page } from "@/lib/console/lists";
import { nodeKeyOf } from "@/lib/inventory/map/application-map";
import type { Supplied } from "@/lib/inventory/references/completeness";
import { blocksInWords } from "@/lib/inventory/references/completeness";
import type { Needed } from "@/lib/inventory/references/inventory";
import { KIND_IDS, KINDS, keyOf } from "@/lib/inventory/references/reference";
import { counted, grouped } from "@/lib/words";
import { MemberLink } from "../../MemberLink";
import { markExternalAction } from "./actions";
import { ResolveButton } from "./ResolveButton";

type Row = WithUses<Needed & Partial<Supplied>> & { members?: string[] };

const SUPPLIERS = { ibm: "IBM", vendor: "A vendor", external: "Marked as external" };

interface Props {
  version: VersionAddress;
  view: "missing" | "supplied" | "unresolved";
  label: string;
  empty: string;
  needs: Page<Row>;
}

export function NeedsTable({ version, view, label, empty, needs }: Props): ReactNode {
  const announce = useAnnounce();
  const { query } = useUrlState();
  const mark = ({ kind, name, by }: Row): ReactNode =>
    (by === undefined || by === "external") && (
      <Only for="deliverer">
        <ActionButton
          size="small"
          aria-label={`${by ? "Expect again" : "Mark as external"}: ${name}`}
          action={() => markExternalAction({ applicationId: version.application.id, kind, name, external: !by })}
          onDone={() =>
            announce(
              by ? `${name} counts as missing again.` : `${name} no longer counts as missing in this application.`,
            )
          }
        >
          {by ? "Expect again" : "Mark as external"}
        </ActionButton>
      </Only>
    );
  const columns: Column<Row>[] = [
    {
      id: "name",
      header: view === "unresolved" ? "Variable or symbol" : "Name",
      sortable: true,
      cell: ({ name }) => <Mono>{name}</Mono>,
    },
    { id: "kind", header: "Kind", sortable: true, cell: ({ kind }) => KINDS[kind].label },
    ...(view === "missing" && needs.rows.some(({ blocks }) => blocks)
      ? [
          {
            id: "blocks",
            header: "Blocks",
            sortable: true,
            align: "right" as const,
            cell: (need: Row) =>
              blocksInWords(need) ? (
                <Link href={mapHref(version, nodeKeyOf(need), { list: "users" })}>{blocksInWords(need)}</Link>
              ) : (
                "None"
              ),
          },
        ]
      : []),
    { id: "users", header: "Used by", sortable: true, align: "right", cell: ({ users }) => counted(users, "member") },
    {
      id: "uses",
      header: "Used at",
      cell: ({ kind, name, usedBy, uses }) => (
        <Box sx={{ display: "flex", flexWrap: "wrap", gap: "4px 16px" }}>
          {[...new Map(usedBy.map((use) => [`${use.path}:${use.line}`, use]))].map(([key, { via, ...use }]) => (
            <span key={key}>
              <MemberLink version={version} {...use} />
              {via && (
                <Typography component="span" variant="caption" color="textSecondary">
                  {" "}
                  through {via}
                </Typography>
              )}
            </span>
          ))}
          {uses > usedBy.length && (
            <Link
              href={versionHref(version, "uses", { kind, name, variable: view === "unresolved" ? "yes" : undefined })}
            >
              All {grouped(uses)} uses
            </Link>
          )}
        </Box>
      ),
    },
  ];
  if (view === "supplied") columns.push({ id: "by", header: "Supplied by", cell: ({ by }) => by && SUPPLIERS[by] });
  const resolve = ({ kind, name, members = [] }: Row): ReactNode => (
    <ResolveButton versionId={version.id} kind={kind} name={name} members={members} />
  );
  columns.push({ id: "action", header: "Action", align: "right", cell: view === "unresolved" ? resolve : mark });
  const filtered = Boolean(query.q || query.kind);
  const toolbar = (needs.total > 0 || filtered) && (
    <>
      <SearchFilter label="Search by name" />
      <ChoiceFilter
        name="kind"
        label="Kind"
        choices={KIND_IDS.map((value) => ({ value, label: KINDS[value].label }))}
      />
    </>
  );
  return (
    <DataTable
      label={label}
      columns={columns}
      data={needs}
      rowKey={keyOf}
      empty={filtered ? "No name matches." : empty}
      toolbar={toolbar}
    />
  );
}
