import Alert from "@mui/material/Alert";
import Link from "@mui/material/Link";
import Tab from "@mui/material/Tab";
import Tabs from "@mui/material/Tabs";
import { type ReactNode, useState } from "react";
import type { ActionResult } from "@/components/forms/action-result";
import type { Dropped } from "@/components/source/dropped";
import { joined, parcelOf } from "@/components/source/dropped";
import { PageDrop } from "@/components/source/PageDrop";
import { UploadPanel } from "@/components/source/UploadPanel";
import { useUpload } from "@/components/source/use-upload";
import type { Place, SourceChoice } from "@/lib/console/schemas";
import { sourceLabel } from "@/lib/console/versions/version";
import { FolderBrowser } from "./FolderBrowser";

export interface SourceChooser {
  fields: ReactNode;
  /** The files and folders that are chosen. */
  chosen: { name: string; folder: boolean }[];
  /** Uploads what was dropped, if anything, and then runs an action with the source. */
  deliver<Value>(action: (source: SourceChoice) => Promise<ActionResult<Value>>): Promise<ActionResult<Value>>;
  cancel(): void;
}

/** What a dialog opens with: what was dropped, which may be nothing, or the source folders. */
export type Opening = Dropped[] | "folder";

/** The part of a dialog in which the user uploads files or picks a place on the server. */
export function useSourceChoice(locations: string[], opening: Opening = []): SourceChooser {
  const [kind, setKind] = useState<"upload" | "folder">(opening === "folder" ? opening : "upload");
  const [items, setItems] = useState(() => (opening === "folder" ? [] : joined([], opening)));
  const [marked, setMarked] = useState(false);
  const [place, setPlace] = useState<Place>({ location: locations[0] ?? "", path: "" });
  const { progress, send, cancel } = useUpload();

  const deliver: SourceChooser["deliver"] = async (action) => {
    if (kind === "folder" && locations.length > 0) return action(place);
    if (kind === "folder" || items.length === 0) return { ok: false, message: "Choose what to deliver first." };
    const sent = await send(parcelOf(items));
    return sent.ok ? action({ uploadId: sent.value }) : sent;
  };

  function show(next: typeof kind): void {
    setKind(next);
    setPlace({ ...place, path: "" });
    setMarked(false);
  }
  const fields = (
    <>
      <PageDrop
        text={progress ? "Wait for the upload to end" : "Drop to add"}
        onDropped={(added) => {
          if (progress) return;
          setKind("upload");
          setItems(joined(items, added));
        }}
      />
      <Tabs
        value={kind}
        onChange={(_event, next) => show(next)}
        aria-label="Source"
        sx={{ borderBottom: 1, borderColor: "divider" }}
      >
        <Tab value="upload" label="Upload" />
        <Tab value="folder" label="From a source folder" disabled={progress !== undefined} />
      </Tabs>
      {kind === "upload" && <UploadPanel items={items} progress={progress} onChange={setItems} />}
      {kind === "folder" && locations.length > 0 && (
        <FolderBrowser
          locations={locations}
          picked={place}
          onPick={(picked, file = false) => {
            setPlace(picked);
            setMarked(file);
          }}
        />
      )}
      {kind === "folder" && locations.length === 0 && (
        <Alert severity="info">
          No source folder is configured. Add one under{" "}
          <Link href="/settings/source-folders" underline="always">
            Administration Center › Source folders
          </Link>
          .
        </Alert>
      )}
    </>
  );
  const picked = {
    name: sourceLabel({ location: place.location, name: place.path }).split(/[\\/]/).at(-1) ?? "",
    folder: !marked,
  };
  return { fields, chosen: kind === "upload" || locations.length === 0 ? items : [picked], deliver, cancel };
}
