"use client";

import TextField from "@mui/material/TextField";
import { type ReactNode, useEffect, useState } from "react";
import { useUrlState } from "@/components/lists/use-url-state";

const TIMES = { from: "00:00:00.000", to: "23:59:59.999" };
/** A year passes through 0002, 0020 and 0202 while it is typed. */
const WHOLE_DAY = /^[1-9]\d{3}-/;

function dayOf(moment: string | undefined): string {
  const date = new Date(moment ?? "");
  if (Number.isNaN(date.getTime())) return "";
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** A day in the reader's time zone, as the table shows times. The address gets its first or its last moment. */
export function DayFilter({ name, label }: { name: keyof typeof TIMES; label: string }): ReactNode {
  const { query, change } = useUrlState();
  const moment = query[name];
  const [day, setDay] = useState("");
  const [editing, setEditing] = useState(false);
  // While the user types, the address lags behind the field.
  useEffect(() => {
    if (!editing) setDay(dayOf(moment));
  }, [moment, editing]);
  function choose(chosen: string): void {
    setDay(chosen);
    change({ [name]: WHOLE_DAY.test(chosen) ? new Date(`${chosen}T${TIMES[name]}`).toISOString() : undefined });
  }
  return (
    <TextField
      type="date"
      label={label}
      value={day}
      onChange={(event) => choose(event.target.value)}
      onFocus={() => setEditing(true)}
      onBlur={() => setEditing(false)}
      slotProps={{ inputLabel: { shrink: true }, htmlInput: { max: "9999-12-31" } }}
      sx={{ flex: "1 1 150px", maxWidth: { sm: 170 } }}
    />
  );
}
