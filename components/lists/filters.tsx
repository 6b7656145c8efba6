"use client";

import CircularProgress from "@mui/material/CircularProgress";
import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useHydrated } from "../shell/use-hydrated";
import { useUrlState } from "./use-url-state";
import { WaitingChoice } from "./WaitingChoice";

const PAUSE_MS = 250;

/** A search field for the `q` of the address. */
export function SearchFilter({ label, example }: { label: string; example?: string }): ReactNode {
  const { query, change, loading } = useUrlState();
  // While the user types, the address lags behind the field.
  const [typed, setTyped] = useState<string>();
  const latest = useRef(change);
  latest.current = change;
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => latest.current({ q: typed }), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  if (typed === (query.q ?? "") && !loading) setTyped(undefined);
  return (
    <TextField
      type="search"
      placeholder={example}
      label={label}
      value={typed ?? query.q ?? ""}
      onChange={(event) => setTyped(event.target.value)}
      slotProps={{ input: { endAdornment: loading && <CircularProgress size={16} aria-label="Searching" /> } }}
      sx={{ flex: "1 1 200px", maxWidth: { sm: 320 } }}
    />
  );
}

interface ChoiceProps {
  name: string;
  label: string;
  choices: { value: string; label: string }[];
  /** What no choice means. */
  all?: string;
}

const CHOICE_PLACE = { flex: "1 1 140px", maxWidth: { sm: 240 }, minWidth: 0 };

/** A drop-down list for one parameter of the address. */
export function ChoiceFilter({ name, label, choices, all = "All" }: ChoiceProps): ReactNode {
  const { query, change } = useUrlState();
  const value = query[name] ?? "";
  const unlisted = value === "" || choices.some((choice) => choice.value === value) ? [] : [{ value, label: value }];
  const listed = [{ value: "", label: all }, ...choices, ...unlisted];
  if (!useHydrated())
    return (
      <WaitingChoice label={label} text={listed.find((choice) => choice.value === value)?.label} sx={CHOICE_PLACE} />
    );
  return (
    <TextField
      select
      label={label}
      value={value}
      onChange={(event) => change({ [name]: event.target.value })}
      slotProps={{ select: { displayEmpty: true }, inputLabel: { shrink: true } }}
      sx={CHOICE_PLACE}
    >
      {listed.map((choice) => (
        <MenuItem key={choice.value} value={choice.value}>
          {choice.label}
        </MenuItem>
      ))}
    </TextField>
  );
}
