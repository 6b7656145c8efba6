"use client";

import Box from "@mui/material/Box";
import Typography from "@mui/material/Typography";
import type { ReactNode } from "react";
import { useEffect, useRef, useState } from "react";
import { useAnnounce } from "@/components/shell/Announcer";
import { causeOf } from "@/lib/errors";
import type { Dropped } from "./dropped";
import { droppedIn } from "./dropped";

/** Makes the whole window take a drop of files and folders. Only one may be shown at a time. */
export function PageDrop({ text, onDropped }: { text: string; onDropped(items: Dropped[]): void }): ReactNode {
  const announce = useAnnounce();
  const [state, setState] = useState<"over" | "reading">();
  const latest = useRef(onDropped);
  latest.current = onDropped;
  useEffect(() => {
    const hasFiles = ({ dataTransfer }: globalThis.DragEvent): boolean =>
      dataTransfer?.types.includes("Files") ?? false;
    const controller = new AbortController();
    const options = { signal: controller.signal };
    let timer: ReturnType<typeof setTimeout>;
    addEventListener(
      "dragover",
      (event) => {
        if (!hasFiles(event)) return;
        event.preventDefault();
        setState("over");
        // It repeats while a drag lasts, and no event surely marks the end of one.
        clearTimeout(timer);
        timer = setTimeout(() => setState(undefined), 700);
      },
      options,
    );
    addEventListener(
      "drop",
      async (event) => {
        if (!event.dataTransfer || !hasFiles(event)) return;
        event.preventDefault();
        clearTimeout(timer);
        setState("reading");
        try {
          const items = (await droppedIn(event.dataTransfer)).filter(({ files }) => files.length > 0);
          if (items.length > 0) latest.current(items);
          else announce("There is no file in what you dropped.", "error");
        } catch (error) {
          announce(causeOf(error), "error");
        }
        setState(undefined);
      },
      options,
    );
    return () => {
      controller.abort();
      clearTimeout(timer);
    };
  }, [announce]);
  return (
    state && (
      <Box
        role="status"
        sx={{
          position: "fixed",
          inset: 8,
          zIndex: "snackbar",
          display: "grid",
          placeItems: "center",
          p: 3,
          border: "3px dashed",
          borderColor: "primary.main",
          borderRadius: 2,
          bgcolor: "background.paper",
          opacity: 0.95,
          pointerEvents: "none",
        }}
      >
        <Typography variant="h1" component="p">
          {state === "over" ? text : "Reading the folder…"}
        </Typography>
      </Box>
    )
  );
}
