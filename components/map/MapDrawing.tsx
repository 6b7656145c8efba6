"use client";

import FitScreen from "@mui/icons-material/FitScreenOutlined";
import ZoomIn from "@mui/icons-material/ZoomIn";
import ZoomOut from "@mui/icons-material/ZoomOut";
import Box from "@mui/material/Box";
import Card from "@mui/material/Card";
import Typography from "@mui/material/Typography";
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { AppLink } from "@/components/shell/AppLink";
import { IconAction } from "@/components/shell/IconAction";
import type { Drawing, DrawnBox } from "@/lib/inventory/map/drawing";
import { grouped } from "@/lib/words";
import { MAP_LOOK } from "./map-look";
import { useZoom } from "./use-zoom";

type LinkedBox = DrawnBox & { href: string };

interface Props {
  drawing: Omit<Drawing, "boxes"> & { boxes: LinkedBox[] };
  /** Tells one view from another. */
  view: string;
}

const STEP = 1.25;
const WAYS: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const classes = (names: Record<string, unknown>): string =>
  Object.keys(names)
    .filter((name) => names[name])
    .join(" ");

/** The next box in the column, or the nearest in the next column. */
function boxBeside(boxes: LinkedBox[], from: LinkedBox, [x, y]: [number, number]): LinkedBox | undefined {
  const distance = (box: LinkedBox): number => Math.abs(box.x - from.x) * 10_000 + Math.abs(box.y - from.y);
  return boxes
    .filter((box) => Math.sign(box.x - from.x) === x && (x !== 0 || Math.sign(box.y - from.y) === y))
    .sort((a, b) => distance(a) - distance(b))[0];
}

export function MapDrawing({ drawing, view }: Props): ReactNode {
  const { width, height, box: size, boxes, arrows } = drawing;
  const frame = useRef<HTMLDivElement>(null);
  const subjects = boxes.filter(({ subject }) => subject);
  const start = subjects[Math.floor(subjects.length / 2)];
  const zoom = useZoom(frame, drawing, start ?? boxes[0], view);
  const [marks, setMarks] = useState<{ view: string; pointed?: number | undefined; stop?: number }>({ view });
  const { pointed, stop = (start ?? boxes[0])?.id } = marks.view === view ? marks : ({} as typeof marks);
  const point = (id?: number, next = stop): void => setMarks({ view, pointed: id, stop: next });
  const focus = (id?: number): void => frame.current?.querySelector<HTMLElement>(`[data-box="${id}"]`)?.focus();

  // The box that was chosen with the keyboard is gone from the next view, and would take the focus with it.
  const following = useRef(false);
  useEffect(() => {
    if (following.current) focus(stop);
    following.current = false;
  }, [view]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [way, from] = [WAYS[event.key], boxes.find(({ id }) => id === stop)];
    following.current = event.key === "Enter";
    if (way && from) focus(boxBeside(boxes, from, way)?.id);
    else if (event.key === "+" || event.key === "=") zoom.by(STEP);
    else if (event.key === "-") zoom.by(1 / STEP);
    else if (event.key === "0") zoom.fit();
    else return;
    event.preventDefault();
  }

  const lit = arrows.filter(({ from, to }) => from === pointed || to === pointed);
  const near = new Set([pointed, ...lit.flatMap(({ from, to }) => [from, to])]);
  const missing = new Set(boxes.filter(({ status }) => status === "missing").map(({ id }) => id));
  return (
    <Card sx={{ mb: 2 }}>
      <Box
        ref={frame}
        role="group"
        aria-label="Map"
        aria-describedby="map-note"
        onKeyDown={onKeyDown}
        onPointerDown={zoom.onPointerDown}
        onPointerMove={zoom.onPointerMove}
        sx={MAP_LOOK}
      >
        <div style={{ width: width * zoom.scale, height: height * zoom.scale, margin: "auto", overflow: "clip" }}>
          <div style={{ position: "relative", width, height, scale: zoom.scale, transformOrigin: "0 0" }}>
            <svg aria-hidden="true" width={width} height={height}>
              {["map-head", "map-head-missing"].map((id) => (
                <marker key={id} id={id} markerUnits="userSpaceOnUse" orient="auto" overflow="visible">
                  <path d="M0 0l-8 -4v8z" />
                </marker>
              ))}
              {arrows
                .filter((arrow) => !arrow.hidden || lit.includes(arrow))
                .map((arrow) => (
                  <path
                    key={`${arrow.from} ${arrow.to}`}
                    d={arrow.shape}
                    strokeWidth={1 + Math.min(3, Math.log10(arrow.links))}
                    className={classes({
                      arrow: true,
                      missing: missing.has(arrow.to),
                      [lit.includes(arrow) ? "lit" : "faint"]: pointed !== undefined,
                    })}
                  />
                ))}
            </svg>
            {boxes.map(({ id, x, y, title, note, status, subject, found, leads, href }) => (
              <AppLink
                key={href}
                href={href}
                scroll={!href.includes("/map")}
                title={[title, "path" in leads && leads.path ? leads.path : note].filter(Boolean).join("\n")}
                data-box={id}
                tabIndex={id === stop ? 0 : -1}
                className={classes({
                  [status]: true,
                  subject,
                  group: "group" in leads,
                  faint: pointed !== undefined && !near.has(id),
                })}
                style={{ left: x - size.width / 2, top: y - size.height / 2, ...size }}
                onMouseMove={() => pointed === id || point(id)}
                onMouseLeave={() => point()}
                onFocus={() => point(id, id)}
                onBlur={() => point()}
              >
                <b>{title}</b> {note && <small>{note}</small>}{" "}
                {found > 0 && <mark>{"group" in leads ? `${grouped(found)} found` : "found"}</mark>}
              </AppLink>
            ))}
          </div>
        </div>
      </Box>
      <Box
        sx={{
          display: "flex",
          alignItems: "center",
          gap: 0.5,
          pl: 2,
          pr: 1,
          py: 0.5,
          borderTop: 1,
          borderColor: "divider",
        }}
      >
        <Typography id="map-note" variant="caption" color="textSecondary" sx={{ flex: 1 }}>
          An arrow points at what is needed. Choose a box to go into it; the arrow keys move between them.
          {arrows.some(({ hidden }) => hidden) && " Some arrows show only while you point at their box."}
        </Typography>
        <IconAction label="Zoom out" onClick={() => zoom.by(1 / STEP)}>
          <ZoomOut />
        </IconAction>
        <IconAction label="Zoom in" onClick={() => zoom.by(STEP)}>
          <ZoomIn />
        </IconAction>
        <IconAction label="Fit" onClick={zoom.fit}>
          <FitScreen />
        </IconAction>
      </Box>
    </Card>
  );
}
