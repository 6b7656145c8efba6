import type { ApplicationMap, MapNode } from "./application-map";
import { type Part, split } from "./grouping";
import { OUTSIDE, type Scope } from "./scope";

/** One node, or a group of nodes that have the same ring, role and state. */
export interface Box extends Part {
  ring: number;
  /** The boxes that one such group was cut into have the same. */
  family: number;
}

export interface Arrow {
  /** Places in the list of boxes. */
  from: number;
  to: number;
  /** How many links it stands for. */
  links: number;
}

/** As many boxes as can be read. A node's direct neighbours may take more, since they are what was asked for. */
const BOXES = 40;
const NEIGHBOURS = 60;
const PARTS = 16;
/** In the whole application only so few stand alone, or one role would dwarf the others. */
const FEW = { present: 2, absent: 6, unresolved: 1 };
const PROGRAM_PARTS = 6;

function familiesOf({ nodes }: ApplicationMap, { rings }: Scope): Box[] {
  const families: Box[] = [];
  const latest = new Map<number, Box>();
  for (const [node, { role, state }] of nodes.entries()) {
    const ring = rings[node] as number;
    if (ring === OUTSIDE) continue;
    const family = latest.get(ring);
    const first = nodes[family?.nodes[0] ?? -1];
    if (family && first?.role === role && first.state === state) family.nodes.push(node);
    else {
      families.push({ nodes: [node], label: "", ring, family: families.length });
      latest.set(ring, families.at(-1) as Box);
    }
  }
  return families;
}

/** Puts every node of a scope in one box. What is nearest to the subject, and what is absent, is drawn singly first. */
export function boxesOf(map: ApplicationMap, scope: Scope): Box[] {
  const families = familiesOf(map, scope);
  const stateOf = ({ nodes }: Box): MapNode["state"] => (map.nodes[nodes[0] as number] as MapNode).state;
  const singly = (family: Box): Box[] => family.nodes.map((node) => ({ ...family, nodes: [node] }));
  const inParts = (family: Box, most: number): Box[] =>
    split(map.nodes, family.nodes, most).map((part) => ({ ...family, ...part }));
  if (families.reduce((sum, { nodes }) => sum + nodes.length, 0) <= BOXES) return families.flatMap(singly);
  if (!scope.sides)
    return families.flatMap((family) => {
      if (family.nodes.length <= FEW[stateOf(family)]) return singly(family);
      const { role } = map.nodes[family.nodes[0] as number] as MapNode;
      return role === "program" && stateOf(family) === "present" ? inParts(family, PROGRAM_PARTS) : [family];
    });

  const urgency = (family: Box): number => 2 * Math.abs(family.ring) + Number(stateOf(family) !== "absent");
  let count = families.length;
  return families
    .toSorted((a, b) => urgency(a) - urgency(b) || a.nodes.length - b.nodes.length)
    .flatMap((family) => {
      const { ring, nodes } = family;
      const most = scope.subject.length === 1 && Math.abs(ring) === 1 ? NEIGHBOURS : BOXES;
      const fits = nodes.length === 1 || count + nodes.length - 1 <= most || (ring === 0 && nodes.length <= 2 * PARTS);
      const boxes = fits ? singly(family) : ring === 0 ? inParts(family, PARTS) : [family];
      count += boxes.length - 1;
      return boxes;
    });
}

/** The links between boxes, the strongest first. Those that pass by the subject are left out. */
export function arrowsOf(map: ApplicationMap, { sides }: Scope, boxes: Box[]): Arrow[] {
  const boxOf = new Int32Array(map.nodes.length).fill(-1);
  for (const [place, { nodes }] of boxes.entries()) for (const node of nodes) boxOf[node] = place;
  const concerns = (user: number, need: number): boolean =>
    !sides || sides.needs.steps[user] !== -1 || sides.users.steps[need] !== -1;
  const arrows = boxes.flatMap(({ nodes }, from) => {
    const links = new Int32Array(boxes.length);
    for (const user of nodes)
      for (const need of map.needs.of(user))
        if (boxOf[need] !== -1 && concerns(user, need)) (links[boxOf[need] as number] as number)++;
    return [...links].flatMap((count, to) => (count > 0 && to !== from ? { from, to, links: count } : []));
  });
  return arrows.sort((a, b) => b.links - a.links);
}
