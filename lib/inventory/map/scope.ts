import type { ApplicationMap } from "./application-map";
import { type Walk, walk } from "./walk";

/** The ring of a node that is not in a scope. */
export const OUTSIDE = 9;

/** The part of a map that is drawn: a subject, all that it needs, and all that depends on it. */
export interface Scope {
  subject: number[];
  /** For each node: 0 in the subject, 1 if that needs it directly, 2 if through others, and negative for its users. */
  rings: Int8Array;
  /** Absent for the whole application, which has no subject and only the ring 0. */
  sides?: { needs: Walk; users: Walk };
}

/** The nodes of one ring whose numbers lie in a range. */
export interface Group {
  ring: number;
  first: number;
  last: number;
}

export const groupToken = ({ ring, first, last }: Group): string => `${ring + 2}.${first}.${last}`;

export function parseGroup(token: string): Group | undefined {
  const match = /^([0-4])\.(\d{1,9})\.(\d{1,9})$/.exec(token);
  return match ? { ring: Number(match[1]) - 2, first: Number(match[2]), last: Number(match[3]) } : undefined;
}

export function nodesOf({ rings }: Scope, { ring, first, last }: Group): number[] {
  const nodes: number[] = [];
  for (let node = first; node <= last && node < rings.length; node++) if (rings[node] === ring) nodes.push(node);
  return nodes;
}

export function wholeScope({ nodes }: ApplicationMap, drawn: (node: number) => boolean): Scope {
  const rings = new Int8Array(nodes.length).map((_, node) => (drawn(node) ? 0 : OUTSIDE));
  return { subject: [], rings };
}

/**
 * A node with all that it leads to, or a group with its direct neighbours: what hundreds of members lead to is nearly
 * everything. A node that both needs the subject and is needed by it stands on its nearer side.
 */
export function scopeAround(map: ApplicationMap, subject: number[], whole: Scope): Scope {
  const size = map.nodes.length;
  const passes = (): boolean => subject.length === 1;
  const needs = walk(map.needs, size, subject, passes);
  const users = walk(map.users, size, subject, passes);
  const rings = new Int8Array(size).map((_, node) => {
    const [down, up] = [needs.steps[node] as number, users.steps[node] as number];
    if (down === 0) return 0;
    if (whole.rings[node] === OUTSIDE || (down < 0 && up < 0)) return OUTSIDE;
    return up < 0 || (down > 0 && down <= up) ? Math.min(down, 2) : -Math.min(up, 2);
  });
  return { subject, rings, sides: { needs, users } };
}
