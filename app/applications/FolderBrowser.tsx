"use client";

import Folder from "@mui/icons-material/FolderOutlined";
import File from "@mui/icons-material/InsertDriveFileOutlined";
import Alert from "@mui/material/Alert";
import Breadcrumbs from "@mui/material/Breadcrumbs";
import Card from "@mui/material/Card";
import LinearProgress from "@mui/material/LinearProgress";
import Link from "@mui/material/Link";
import ListItemButton from "@mui/material/ListItemButton";
import MenuItem from "@mui/material/MenuItem";
import TextField from "@mui/material/TextField";
import Typography from "@mui/material/Typography";
import { type ReactNode, useEffect, useState } from "react";
import { browseFolderAction } from "@/app/settings/source-folders/actions";
import { type ActionResult, settled } from "@/components/forms/action-result";
import { Mono } from "@/components/shell/Mono";
import type { Place } from "@/lib/console/schemas";
import type { FolderListing } from "@/lib/console/source-folders/browse-folder";
import { grouped } from "@/lib/words";

interface Props {
  locations: string[];
  /** The folder that is open, or the file that is marked in it. */
  picked: Place;
  onPick(place: Place, file?: boolean): void;
}

export function FolderBrowser({ locations, picked, onPick }: Props): ReactNode {
  const { location } = picked;
  const [path, setPath] = useState("");
  const [filter, setFilter] = useState("");
  const [result, setResult] = useState<ActionResult<FolderListing>>();
  useEffect(() => {
    let wanted = true;
    settled(browseFolderAction({ location, path, filter })).then((answer) => wanted && setResult(answer));
    return () => {
      wanted = false;
    };
  }, [location, path, filter]);

  function open(place: Place): void {
    if (place.location !== location || place.path !== path) setResult(undefined);
    setPath(place.path);
    setFilter("");
    onPick(place);
  }
  const parts = path === "" ? [] : path.split("/");
  const listing = result?.ok ? result.value : undefined;
  return (
    <>
      {locations.length > 1 && (
        <TextField
          select
          label="Source folder"
          value={location}
          onChange={({ target }) => open({ location: target.value, path: "" })}
        >
          {locations.map((each) => (
            <MenuItem key={each} value={each}>
              {each}
            </MenuItem>
          ))}
        </TextField>
      )}
      <Breadcrumbs aria-label="Open folder">
        {[location, ...parts].map((name, depth) => {
          const above = parts.slice(0, depth).join("/");
          return (
            <Link key={above} component="button" type="button" onClick={() => open({ location, path: above })}>
              {name}
            </Link>
          );
        })}
      </Breadcrumbs>
      {(filter !== "" || Boolean(listing?.more)) && (
        <TextField
          label="Narrow the list"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
          helperText={`${grouped(listing?.more ?? 0)} more are not shown.`}
        />
      )}
      <Card role="group" aria-label="Folder contents" sx={{ height: 240, overflow: "auto" }}>
        {!result && <LinearProgress aria-label="Reading the folder" />}
        {result?.ok === false && <Alert severity="error">{result.message}</Alert>}
        {listing?.entries.length === 0 && (
          <Typography color="textSecondary" sx={{ p: 2 }}>
            There is nothing here.
          </Typography>
        )}
        {listing?.entries.map(({ name, folder }) => {
          const place = { location, path: [...parts, name].join("/") };
          return (
            <ListItemButton
              key={name}
              dense
              selected={picked.path === place.path}
              onClick={() => (folder ? open(place) : onPick(place, true))}
              sx={{ gap: 1.5 }}
            >
              {folder ? <Folder color="primary" fontSize="small" /> : <File color="action" fontSize="small" />}
              {name}
            </ListItemButton>
          );
        })}
      </Card>
      <Typography variant="body2" role="status">
        To be delivered: <Mono wrap>{picked.path === "" ? location : `${location}/${picked.path}`}</Mono>
      </Typography>
    </>
  );
}
