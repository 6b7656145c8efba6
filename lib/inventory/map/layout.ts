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

/** More cannot be told apart, and the time that the layout takes grows faster than their number. */
const MOST_ARROWS = 100;
/** With so few arrows a box, all can be shown. */
const SPARSE = 1.25;

/** Users stand to the left of the subject and needs to its right, and groups in the order of their roles. */
function runsBack({ from, to }: Arrow, boxes: Box[]): boolean {
  const [a, b] = [boxes[from] as Box, boxes[to] as Box];
  if (Math.sign(a.ring) !== Math.sign(b.ring)) return a.ring > b.ring;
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
      if (other === undefined || Math.sign(boxes[other]?.ring ?? 0) !== (other === arrow.to ? 1 : -1)) continue;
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
  graph.setGraph({ rankdir: "LR", nodesep: 9, edgesep: 4, ranksep: 64, marginx: 40, marginy: 16 });
  for (const box of boxes.keys()) graph.setNode(`box${box}`, { ...BOX });
  const chosen = leading(boxes, arrows);
  const endsOf = (arrow: Arrow): [string, string] =>
    runsBack(arrow, boxes) ? [`box${arrow.to}`, `box${arrow.from}`] : [`box${arrow.from}`, `box${arrow.to}`];
  for (const arrow of chosen) graph.setEdge(...endsOf(arrow), {});
  if (boxes.length > 0) layout(graph);

  const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });
  const { width = 0, height = 0 } = graph.graph();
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
      return (runsBack(arrow, boxes) ? points.reverse() : points).map(rounded);
    }),
  };
}
