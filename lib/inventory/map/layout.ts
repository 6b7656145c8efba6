import { Graph, layout } from "@dagrejs/dagre";
import type { Arrow, Box } from "./boxes";

export const BOX = { width: 156, height: 36 };

export interface Point {
  x: number;
  y: number;
}

export interface Layout {
  width: number;
  height: number;
  /** The middle of each box. */
  places: Point[];
  /** For each arrow, the points that it passes between its boxes. None for one that had no say in the layout. */
  routes: (Point[] | undefined)[];
}

const MARGIN = 16;
/** More cannot be told apart, and the time that the layout takes grows faster than their number. */
const MOST_ARROWS = 100;
/** With so few arrows a box, all can be shown. */
const SPARSE = 1.25;

const sideOf = (box: Box | undefined): number => Math.sign(box?.ring ?? 0);

function closesCircle({ from, to }: Arrow, arrows: Set<Arrow>): boolean {
  const reached = new Set([to]);
  for (const box of reached) for (const arrow of arrows) if (arrow.from === box) reached.add(arrow.to);
  return reached.has(from);
}

/** Users stand to the left of the subject and needs to its right, and groups in the order of their roles. */
function runsBack(arrow: Arrow, boxes: Box[], arrows: Set<Arrow>): boolean {
  const { from, to } = arrow;
  const [a, b] = [boxes[from] as Box, boxes[to] as Box];
  if (Math.sign(a.ring) !== Math.sign(b.ring)) return a.ring > b.ring;
  if (a.ring > b.ring && closesCircle(arrow, arrows)) return true;
  return a.nodes.length + b.nodes.length > 2 && (a.ring - b.ring || a.family - b.family) > 0;
}

/** The arrows that lead one step further from the subject, each on its own side. */
function outward(boxes: Box[], arrows: Arrow[]): Arrow[] {
  const steps = new Map([...boxes.keys()].filter((box) => boxes[box]?.ring === 0).map((box) => [box, 0]));
  const found: Arrow[] = [];
  // A map is walked to its end while it grows.
  for (const [box, step] of steps)
    for (const arrow of arrows) {
      const other = arrow.from === box ? arrow.to : arrow.to === box ? arrow.from : undefined;
      const side = other === arrow.to ? 1 : -1;
      if (other === undefined || sideOf(boxes[other]) !== side || sideOf(boxes[box]) === -side) continue;
      if (!steps.has(other)) steps.set(other, step + 1);
      if (steps.get(other) === step + 1) found.push(arrow);
    }
  return found;
}

/** The arrows that are always shown. Where there are many, each box keeps one, and then the strongest are taken. */
function leading(boxes: Box[], arrows: Arrow[]): Set<Arrow> {
  const isWhole = boxes.every(({ ring }) => ring === 0);
  // Programs that call each other in circles would have arrows from everywhere to everywhere.
  const isSparse = arrows.length <= SPARSE * boxes.length;
  const useful = isWhole || isSparse ? arrows : outward(boxes, arrows);
  const own = [...boxes.keys()].flatMap((box) => useful.find(({ from, to }) => from === box || to === box) ?? []);
  const chosen = new Set(own);
  for (const arrow of useful) if (chosen.size < MOST_ARROWS) chosen.add(arrow);
  return chosen;
}

/** Within a column, the parts of an opened group keep the order of their names, as do boxes with the same neighbours. */
function inOrder(boxes: Box[], places: Point[], arrows: Set<Arrow>): Point[] {
  const isGroup = boxes.some(({ ring }) => ring !== 0);
  const kinds = places.map(({ x }, box) => {
    const ends = [...arrows].flatMap(({ from, to }) => (from === box ? `>${to}` : to === box ? `<${from}` : []));
    return isGroup && boxes[box]?.ring === 0 ? `${x}` : `${x} ${ends.sort()}`;
  });
  const free = places.map((place, box) => ({ place, kind: kinds[box] })).sort((a, b) => a.place.y - b.place.y);
  return kinds.map(
    (kind) =>
      free.splice(
        free.findIndex((each) => each.kind === kind),
        1,
      )[0]?.place as Point,
  );
}

export function layOut(boxes: Box[], arrows: Arrow[]): Layout {
  const graph = new Graph();
  graph.setGraph({ rankdir: "LR", nodesep: 9, edgesep: 4, ranksep: 64, marginx: 40, marginy: MARGIN });
  for (const box of boxes.keys()) graph.setNode(`box${box}`, { ...BOX });
  const chosen = leading(boxes, arrows);
  const back = new Set([...chosen].filter((arrow) => runsBack(arrow, boxes, chosen)));
  const endsOf = (arrow: Arrow): [string, string] =>
    back.has(arrow) ? [`box${arrow.to}`, `box${arrow.from}`] : [`box${arrow.from}`, `box${arrow.to}`];
  for (const arrow of chosen) graph.setEdge(...endsOf(arrow), {});
  // In a circle of calls, what is needed may be reached only through a user. It still belongs on its own side.
  const subject = `box${boxes.findIndex(({ ring }) => ring === 0)}`;
  const tied = new Set(outward(boxes, [...chosen]).flatMap(({ from, to }) => [from, to]));
  for (const [box, { ring }] of boxes.entries()) {
    const [from, to] = ring > 0 ? [subject, `box${box}`] : [`box${box}`, subject];
    if (ring !== 0 && !tied.has(box) && !graph.hasEdge(from, to)) graph.setEdge(from, to, { minlen: Math.abs(ring) });
  }
  if (boxes.length > 0) layout(graph);

  const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y + lift) });
  const { width = 0, height: ofBoxes = 0 } = graph.graph();
  // An arrow may pass above or below all the boxes.
  const levels = [...chosen].flatMap((arrow) => (graph.edge(...endsOf(arrow)).points as Point[]).map(({ y }) => y));
  const lift = Math.max(0, MARGIN - Math.min(...levels));
  const height = Math.max(ofBoxes, Math.max(...levels) + MARGIN) + lift;
  return {
    width: Math.ceil(width),
    height: Math.ceil(height),
    places: inOrder(
      boxes,
      boxes.map((_, box) => rounded(graph.node(`box${box}`))),
      chosen,
    ),
    routes: arrows.map((arrow) => {
      if (!chosen.has(arrow)) return undefined;
      // Every second point lies in a column of boxes, which the arrow has to pass there.
      const points = (graph.edge(...endsOf(arrow)).points as Point[]).slice(1, -1).filter((_, at) => at % 2 === 1);
      return (back.has(arrow) ? points.reverse() : points).map(rounded);
    }),
  };
}
