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
const MOST_ARROWS = 120;

/** Users stand to the left of the subject and needs to its right, and groups in the order of their roles. */
function runsBack({ from, to }: Arrow, boxes: Box[]): boolean {
  const [a, b] = [boxes[from] as Box, boxes[to] as Box];
  if (Math.sign(a.ring) !== Math.sign(b.ring)) return a.ring > b.ring;
  return a.nodes.length + b.nodes.length > 2 && (a.ring - b.ring || a.family - b.family) > 0;
}

/** Each box keeps its strongest arrow towards the subject, and then the strongest of the rest are taken. */
function leading(boxes: Box[], arrows: Arrow[]): Set<Arrow> {
  const isOne = (box: number): boolean => boxes[box]?.nodes.length === 1;
  const distance = (box: number): number => Math.abs(boxes[box]?.ring ?? 0);
  // The parts of one role mostly all call each other, which would spread them over as many columns.
  const apart = ({ from, to }: Arrow): boolean => boxes[from]?.family !== boxes[to]?.family;
  // Programs that call each other in circles would have arrows from everywhere to everywhere.
  const turns = ({ from, to }: Arrow): boolean => (boxes[from] as Box).ring > (boxes[to] as Box).ring;
  const useful = arrows.filter((arrow) => (isOne(arrow.from) && isOne(arrow.to)) || (apart(arrow) && !turns(arrow)));
  const chosen = new Set<Arrow>();
  for (const box of boxes.keys()) {
    const isOwn = ({ from, to }: Arrow): boolean => from === box || to === box;
    const inwards = (arrow: Arrow): boolean => isOwn(arrow) && distance(arrow.from + arrow.to - box) < distance(box);
    const arrow = useful.find(inwards) ?? useful.find(isOwn) ?? arrows.find(inwards);
    if (arrow) chosen.add(arrow);
  }
  for (const arrow of useful) if (chosen.size < MOST_ARROWS) chosen.add(arrow);
  return chosen;
}

/** Boxes of one column that have the same neighbours can change places freely, so they keep the order of their names. */
function inOrder(places: Point[], arrows: Set<Arrow>): Point[] {
  const kinds = places.map(({ x }, box) => {
    const ends = [...arrows].flatMap(({ from, to }) => (from === box ? `>${to}` : to === box ? `<${from}` : []));
    return `${x} ${ends.sort()}`;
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
