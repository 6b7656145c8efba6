import * as z from "zod";
import { filterText, listSchema, type Page, pageOf } from "@/lib/console/lists";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import type { ApplicationMap } from "@/lib/inventory/map/application-map";
import { type Drawing, draw, groupInWords } from "@/lib/inventory/map/drawing";
import { ROLE_IDS, type Role } from "@/lib/inventory/map/roles";
import { nodesOf, parseGroup, type Scope, scopeAround, wholeScope } from "@/lib/inventory/map/scope";
import { type ShownNode, showing } from "@/lib/inventory/map/shown-node";
import { isTakenIn, touchedBy, type Walk, walk } from "@/lib/inventory/map/walk";
import { supplierTest } from "@/lib/inventory/references/completeness";
import { expectationsFor } from "./expectations";
import { readMap } from "./read-map";

const LISTS = ["needs", "users", "touched"] as const;
export type MapList = (typeof LISTS)[number];

export const mapQuerySchema = listSchema(["near", "name", "needs", "users"]).extend({
  /** The key of the node in the middle. Without it, the whole application. */
  of: filterText,
  /** The groups that were opened, each in the view of the one before, parted by `_`. */
  open: filterText,
  q: filterText,
  list: z.enum(LISTS).optional().catch(undefined),
  /** A role, or `missing`. */
  show: filterText,
});
type MapQuery = z.infer<typeof mapQuerySchema>;

export interface MapRow extends ShownNode {
  /** How many it needs directly, and how many need it directly. */
  needs: number;
  users: number;
  /** In a node's lists: how many links away it is, and the one before it if that is more than one. */
  steps?: number;
  through?: ShownNode;
}

export interface MapView {
  /** What `of` names, if the version has it. */
  node: ShownNode | undefined;
  opened: { open: string; label: string }[];
  drawing: Drawing;
  /** The lengths of the node's lists. */
  counts: Partial<Record<MapList, number>>;
  /** Which of them `rows` is of. None where it is of a group, or of the whole application. */
  list: MapList | undefined;
  rows: Page<MapRow>;
  roles: Role[];
  /** What the search finds in the whole application. */
  found: { q: string; first: ShownNode[]; total: number } | undefined;
}

const FIRST_FOUND = 6;
/** Each takes a walk through the map. */
const MOST_OPENED = 20;

function listsOf(map: ApplicationMap, node: number): Partial<Record<MapList, Walk>> {
  const size = map.nodes.length;
  return {
    needs: walk(map.needs, size, [node]),
    users: walk(map.users, size, [node]),
    ...(isTakenIn(map, node) && { touched: touchedBy(map, node) }),
  };
}

/** A group that is no longer there, as after a new check, ends the way. */
function openGroups(
  map: ApplicationMap,
  whole: Scope,
  node: number | undefined,
  open = "",
): { scope: Scope; opened: MapView["opened"] } {
  const tokens = open.split("_").slice(0, MOST_OPENED);
  const opened: MapView["opened"] = [];
  let scope = node === undefined ? whole : scopeAround(map, [node], whole);
  for (const [at, token] of tokens.entries()) {
    const group = parseGroup(token);
    const nodes = group ? nodesOf(scope, group) : [];
    if (nodes.length === 0) break;
    scope = scopeAround(map, nodes, whole);
    opened.push({ open: tokens.slice(0, at + 1).join("_"), label: groupInWords(map, nodes) });
  }
  return { scope, opened };
}

function sorted(map: ApplicationMap, nodes: number[], { sort, order }: MapQuery, steps?: Int32Array): number[] {
  const nameOf = (node: number): string => map.nodes[node]?.name ?? "";
  const by: Record<typeof sort, (a: number, b: number) => number> = {
    near: (a, b) => (steps?.[a] ?? 0) - (steps?.[b] ?? 0),
    name: (a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)),
    needs: (a, b) => map.needs.count(a) - map.needs.count(b),
    users: (a, b) => map.users.count(a) - map.users.count(b),
  };
  const direction = order === "asc" ? 1 : -1;
  return nodes.toSorted((a, b) => direction * (by[sort](a, b) || a - b));
}

/** The drawing and the list for a version's whole application, one of its nodes, or a group. */
export async function getMap(version: ExtractedVersion, query: MapQuery): Promise<MapView | "coming" | "none"> {
  const map = await readMap(version);
  if (typeof map === "string") return map;
  const { show, statusOf } = showing(map, supplierTest(await expectationsFor(version.application.id)));
  const node = map.numberOf(query.of ?? "");
  const whole = wholeScope(map, (each) => statusOf(each) !== "supplied");
  const { scope, opened } = openGroups(map, whole, node, query.open);

  const lists = node === undefined || opened.length > 0 ? {} : listsOf(map, node);
  const list = [query.list, ...LISTS.filter((each) => lists[each]?.reached.length), LISTS[0]].find(
    (each) => each && lists[each],
  );
  const walked = list && lists[list];
  const listed = walked?.reached ?? (scope.sides ? scope.subject : [...map.nodes.keys()]);

  const wanted = query.q?.trim().toUpperCase() ?? "";
  const matches = (each: number): boolean => map.nodes[each]?.name.includes(wanted) === true;
  const isShown = (each: number): boolean =>
    !query.show || map.nodes[each]?.role === query.show || statusOf(each) === query.show;
  const kept = sorted(
    map,
    listed.filter((each) => isShown(each) && matches(each)),
    query,
    walked?.steps,
  );
  const rowOf = (each: number): MapRow => {
    const steps = walked?.steps[each];
    const through = walked && steps !== 1 ? show(walked.before[each] as number) : undefined;
    return { ...show(each), needs: map.needs.count(each), users: map.users.count(each), steps, through };
  };
  const found = wanted ? [...map.nodes.keys()].filter(matches) : undefined;
  const exact = (each: number): boolean => map.nodes[each]?.name === wanted;
  const roles = new Set(listed.map((each) => map.nodes[each]?.role));
  return {
    node: node === undefined ? undefined : show(node),
    opened,
    drawing: draw(map, scope, show, found && matches),
    counts: Object.fromEntries(Object.entries(lists).map(([name, { reached }]) => [name, reached.length])),
    list,
    rows: await pageOf(query, kept.length, ({ skip, take }) => kept.slice(skip, skip + take).map(rowOf)),
    roles: ROLE_IDS.filter((role) => roles.has(role)),
    found: found && {
      q: wanted,
      first: [...new Set([...found.filter(exact), ...found.slice(0, FIRST_FOUND)])].slice(0, FIRST_FOUND).map(show),
      total: found.length,
    },
  };
}
