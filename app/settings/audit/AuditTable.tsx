"use client";

import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import { rememberFocus } from "@/components/forms/remember-focus";
import type { Column } from "@/components/lists/DataTable";
import { ChoiceFilter, SearchFilter } from "@/components/lists/filters";
import { StackingTable } from "@/components/lists/StackingTable";
import { useUrlState } from "@/components/lists/use-url-state";
import { Breakable } from "@/components/shell/Breakable";
import { Time } from "@/components/shell/Time";
import type { AuditEntry } from "@/lib/console/audit/list-audit";
import type { AuditChoices } from "@/lib/console/audit/list-audit-choices";
import type { Page } from "@/lib/console/lists";
import { DayFilter } from "./DayFilter";

const FILTERS = ["q", "who", "action", "from", "to"];
/** More details run on, so that a row stays low. */
const MOST_LINES = 3;

function Who({ actor }: { actor: string }): ReactNode {
  const [, name = actor, email] = /^(.*) <([^<]*)>$/.exec(actor) ?? [];
  return (
    <>
      {name}
      <Typography variant="caption" component="div" color="textSecondary">
        {email}
      </Typography>
    </>
  );
}

const COLUMNS: Column<AuditEntry>[] = [
  { id: "id", header: "When", sortable: true, cell: ({ at }) => <Time value={at} /> },
  { id: "actor", header: "Who", cell: ({ actor }) => <Who actor={actor} /> },
  { id: "action", header: "Did", cell: ({ action }) => <Box sx={{ whiteSpace: { sm: "nowrap" } }}>{action}</Box> },
  {
    id: "subject",
    header: "What",
    cell: ({ subject }) => (
      <Box sx={{ minWidth: 140 }}>
        <Breakable text={subject} />
      </Box>
    ),
  },
  {
    id: "details",
    header: "Details",
    cell: ({ details }) =>
      details.length > 0 && (
        <Box sx={{ minWidth: 220, maxWidth: 560, whiteSpace: "pre-line", overflowWrap: "break-word" }}>
          <Breakable text={details.join(details.length > MOST_LINES ? " · " : "\n")} />
        </Box>
      ),
  },
];

const choicesOf = (texts: string[]): { value: string; label: string }[] =>
  texts.map((value) => ({ value, label: value }));

export function AuditTable({ events, choices }: { events: Page<AuditEntry>; choices: AuditChoices }): ReactNode {
  const { query, change } = useUrlState();
  const filtered = FILTERS.some((name) => query[name]);
  function clear(): void {
    // The button goes with the filters.
    rememberFocus()();
    change(Object.fromEntries(FILTERS.map((name) => [name, undefined])));
  }
  return (
    <StackingTable
      label="Audit"
      columns={COLUMNS}
      data={events}
      rowKey={({ id }) => id}
      empty={filtered ? "Nothing is recorded that matches." : "Nothing is recorded yet."}
      toolbar={
        <>
          <SearchFilter label="Search the audit" />
          <ChoiceFilter name="who" label="Who" all="Anyone" choices={choicesOf(choices.actors)} />
          <ChoiceFilter name="action" label="Did" all="Anything" choices={choicesOf(choices.actions)} />
          <DayFilter name="from" label="From" />
          <DayFilter name="to" label="To" />
          {filtered && <Button onClick={clear}>Clear</Button>}
        </>
      }
    />
  );
}
