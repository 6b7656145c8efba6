import { libraryOf } from "@/lib/inventory/references/choices";
import { counted } from "@/lib/words";
import type { ApplicationMap, MapNode } from "./application-map";
import { type Arrow, arrowsOf, boxesOf } from "./boxes";
import { libraryLabel, sharedLength } from "./grouping";
import { BOX, layOut, type Point } from "./layout";
import { ROLES } from "./roles";
import { groupToken, type Scope } from "./scope";
import { kindInWords, type ShownNode, type Status } from "./shown-node";

export interface DrawnBox extends Point {
  /** What its arrows know it by. */
  id: number;
  /** A node's name, or how many of what a group holds. */
  title: string;
  note: string;
  status: Status;
  /** A node has its key and its path, and a group the token that opens it. */
  leads: { key: string; path: string; carried: boolean } | { group: string };
  /** It is what the drawing is about. */
  subject: boolean;
  /** How many of its nodes the search finds. */
  found: number;
}

export interface DrawnArrow extends Arrow {
  /** An SVG path. */
  shape: string;
  /** It is shown only while one of its boxes is pointed at. */
  hidden: boolean;
}

export interface Drawing {
  width: number;
  height: number;
  box: { width: number; height: number };
  /** From left to right, and from top to bottom. */
  boxes: DrawnBox[];
  arrows: DrawnArrow[];
}

const ADJECTIVES = { present: "", absent: "missing ", unresolved: "unresolved " };

/** As in "12 missing copybooks" or "300 programs PAY*". */
export function groupInWords({ nodes: all }: ApplicationMap, nodes: number[]): string {
  const { role, state, name } = all[nodes[0] as number] as MapNode;
  const [one, many] = ROLES[role];
  const shared = nodes.reduce((least, node) => Math.min(least, sharedLength(name, all[node]?.name ?? "")), name.length);
  const prefix = shared > 0 ? ` ${name.slice(0, shared)}*` : "";
  const libraries = new Set(nodes.map((node) => libraryOf(all[node]?.path ?? "")));
  const place =
    libraries.size === 1 && !libraries.has(".") ? ` in ${libraryLabel(all[nodes[0] as number] as MapNode)}` : "";
  return counted(nodes.length, ADJECTIVES[state] + one, ADJECTIVES[state] + many) + prefix + place;
}

/** It leaves and enters its boxes at their sides, and runs level through the columns between them. */
function shapeOf(from: Point, to: Point, route: Point[]): string {
  const half = BOX.width / 2;
  if (from.x === to.x) return `M${from.x + half} ${from.y}c36 0 36 ${to.y - from.y} 0 ${to.y - from.y}`;
  const way = Math.sign(to.x - from.x);
  // An arrow that runs back would hide the one that it answers.
  const lower = way < 0 ? 9 : 0;
  let at = { x: from.x + way * half, y: from.y + lower };
  let shape = `M${at.x} ${at.y}`;
  for (const point of [...route, to]) {
    const next = { x: point.x - way * half, y: point.y + (point === to ? lower : 0) };
    const middle = Math.round((at.x + next.x) / 2);
    shape += `C${middle} ${at.y} ${middle} ${next.y} ${next.x} ${next.y}`;
    at = { x: point.x + way * half, y: point.y };
    if (point !== to) shape += `H${at.x}`;
  }
  return shape;
}

export function draw(
  map: ApplicationMap,
  scope: Scope,
  show: (node: number) => ShownNode,
  isFound?: (node: number) => boolean,
): Drawing {
  const boxes = boxesOf(map, scope);
  const arrows = arrowsOf(map, scope, boxes);
  const { width, height, places, routes } = layOut(boxes, arrows);
  const drawn = boxes.map(({ nodes, label, ring }, id) => {
    const [first, last] = [nodes[0] as number, nodes.at(-1) as number];
    const shown = show(first);
    const { key, path, carried, name, role, status } = shown;
    const words =
      nodes.length === 1
        ? { title: name, note: kindInWords(shown), leads: { key, path, carried } }
        : {
            title: counted(nodes.length, ROLES[role][0], ROLES[role][1]),
            note: [status !== "present" && status, label, Math.abs(ring) === 2 && "indirectly"]
              .filter(Boolean)
              .join(", "),
            leads: { group: groupToken({ ring, first, last }) },
          };
    const found = isFound ? nodes.filter(isFound).length : 0;
    return { id, ...(places[id] as Point), ...words, status, subject: !!scope.sides && ring === 0, found };
  });
  return {
    width,
    height,
    box: BOX,
    boxes: drawn.sort((a, b) => a.x - b.x || a.y - b.y),
    arrows: arrows.map((arrow, at) => ({
      ...arrow,
      shape: shapeOf(places[arrow.from] as Point, places[arrow.to] as Point, routes[at] ?? []),
      hidden: !routes[at],
    })),
  };
}
