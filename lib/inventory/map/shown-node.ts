import type { Kind, Named } from "@/lib/inventory/references/reference";
import type { ApplicationMap, MapNode } from "./application-map";
import { ROLES } from "./roles";

export type Status = "present" | "missing" | "supplied" | "unresolved";

/** A node as a screen shows it. Whether an absent name is missing depends on today's settings, and is not in the map. */
export interface ShownNode extends Omit<MapNode, "state"> {
  status: Status;
}

/** As in "missing copybook". */
export function kindInWords({ role, status }: ShownNode): string {
  const [kind] = ROLES[role];
  return status === "present" ? kind : status === "supplied" ? `${kind}, supplied by others` : `${status} ${kind}`;
}

export function showing(
  { nodes }: ApplicationMap,
  isSupplied: (named: Named) => unknown,
): { statusOf(node: number): Status; show(node: number): ShownNode } {
  function statusOf(node: number): Status {
    const { state, role, name } = nodes[node] as MapNode;
    return state !== "absent" ? state : isSupplied({ kind: role as Kind, name }) ? "supplied" : "missing";
  }
  function show(node: number): ShownNode {
    const { state: _, ...rest } = nodes[node] as MapNode;
    return { ...rest, status: statusOf(node) };
  }
  return { statusOf, show };
}
