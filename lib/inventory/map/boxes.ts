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

/** An application, or all around a node, is drawn member by member up to so many. */
const ALL_SINGLY = 30;
/** The most boxes on each ring: around a node, whose direct neighbours are what was asked for, and around a group. */
const AROUND_NODE = [1, 40, 9];
const AROUND_GROUP = [24, 10];
const PARTS = 16;
/** In the whole application only so few stand alone, or one role would dwarf the others. */
const FEW = { present: 2, absent: 5, unresolved: 1 };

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

/** Puts every node of a scope in one box. What is absent, and then the smallest roles, are drawn singly while there is room. */
export function boxesOf(map: ApplicationMap, scope: Scope): Box[] {
  const families = familiesOf(map, scope);
  const stateOf = ({ nodes }: Box): MapNode["state"] => (map.nodes[nodes[0] as number] as MapNode).state;
  const singly = (family: Box): Box[] => family.nodes.map((node) => ({ ...family, nodes: [node] }));
  if (families.reduce((sum, { nodes }) => sum + nodes.length, 0) <= ALL_SINGLY) return families.flatMap(singly);
  if (!scope.sides)
    return families.flatMap((family) => (family.nodes.length <= FEW[stateOf(family)] ? singly(family) : family));

  const limits = scope.subject.length === 1 ? AROUND_NODE : AROUND_GROUP;
  const counts = new Map<number, number>();
  for (const { ring } of families) counts.set(ring, (counts.get(ring) ?? 0) + 1);
  const isAbsent = (family: Box): number => Number(stateOf(family) === "absent");
  return families
    .toSorted((a, b) => isAbsent(b) - isAbsent(a) || a.nodes.length - b.nodes.length)
    .flatMap((family) => {
      const { ring, nodes } = family;
      const count = (counts.get(ring) as number) + nodes.length - 1;
      if (count > (limits[Math.abs(ring)] as number))
        return ring === 0 ? split(map.nodes, nodes, PARTS).map((part) => ({ ...family, ...part })) : family;
      counts.set(ring, count);
      return singly(family);
    })
    .sort((a, b) => (a.nodes[0] as number) - (b.nodes[0] as number));
}

/** The links between boxes, the strongest first. Those that pass by the subject are left out. */
export function arrowsOf(map: ApplicationMap, { subject, rings, sides }: Scope, boxes: Box[]): Arrow[] {
  const boxOf = new Int32Array(map.nodes.length).fill(-1);
  for (const [place, { nodes }] of boxes.entries()) for (const node of nodes) boxOf[node] = place;
  function concerns(user: number, need: number): boolean {
    if (subject.length > 1) return rings[user] === 0 || rings[need] === 0;
    return !sides || sides.needs.steps[user] !== -1 || sides.users.steps[need] !== -1;
  }
  const arrows = boxes.flatMap(({ nodes }, from) => {
    const links = new Int32Array(boxes.length);
    for (const user of nodes)
      for (const need of map.needs.of(user))
        if (boxOf[need] !== -1 && concerns(user, need)) (links[boxOf[need] as number] as number)++;
    return [...links].flatMap((count, to) => (count > 0 && to !== from ? { from, to, links: count } : []));
  });
  return arrows.sort((a, b) => b.links - a.links);
}
