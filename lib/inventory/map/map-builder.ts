import { libraryOf } from "@/lib/inventory/references/choices";
import type { Kind, Named } from "@/lib/inventory/references/reference";
import { fileNameOf } from "@/lib/words";
import { type ApplicationMap, Links, type MapNode, nodeKeyOf, STATES } from "./application-map";
import { ROLE_IDS, roleOf } from "./roles";
import { Targets, type Wanted } from "./targets";

export interface MapReference extends Wanted {
  path: string;
  variable: boolean;
  transaction?: string | undefined;
}

const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Takes a delivery's members, then its providers in their order, then its references. */
export class MapBuilder {
  private readonly nodes: MapNode[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly contents: (string | undefined)[] = [];
  private readonly referredAs = new Map<number, Kind[]>();
  private readonly targets = new Targets((path) => this.contents[this.numbers.get(path) ?? -1]);
  private readonly from: number[] = [];
  private readonly to: number[] = [];

  member(path: string, name: string, content: string): void {
    const role = roleOf(content, []);
    this.contents[this.add({ key: path, name: name.toUpperCase(), role, state: "present", path, carried: false })] =
      content;
  }

  provider(provider: Wanted & { path: string }): void {
    this.targets.add(provider, provider.path);
    const file = this.file(provider.path);
    const kinds = this.referredAs.get(file);
    if (!kinds) this.referredAs.set(file, [provider.kind]);
    else if (!kinds.includes(provider.kind)) kinds.push(provider.kind);
  }

  reference(reference: MapReference): void {
    const { path, transaction } = reference;
    const target = this.targetOf(reference);
    this.link(this.file(path), target);
    if (transaction) this.link(this.transaction(transaction.toUpperCase(), path), target);
  }

  finish(): ApplicationMap {
    const { nodes, numbers } = this;
    for (const [file, kinds] of this.referredAs) (nodes[file] as MapNode).role = roleOf(this.contents[file], kinds);
    const sortKeys = nodes.map(
      ({ role, state, path, name }) =>
        `${String.fromCharCode(ROLE_IDS.indexOf(role), STATES.indexOf(state))}${libraryOf(path)}\0${name}\0${path}`,
    );
    const order = nodes.map((_, number) => number);
    order.sort((a, b) => compare(sortKeys[a] as string, sortKeys[b] as string));
    const places = new Int32Array(nodes.length);
    for (const [place, number] of order.entries()) places[number] = place;
    const placed = (ends: number[]): Int32Array => new Int32Array(ends).map((number) => places[number] as number);
    const [from, to] = [placed(this.from), placed(this.to)];
    return {
      nodes: order.map((number) => nodes[number] as MapNode),
      numberOf: lookUp(numbers, places),
      needs: new Links(nodes.length, from, to),
      users: new Links(nodes.length, to, from),
    };
  }

  private add(node: MapNode): number {
    this.numbers.set(node.key, this.nodes.length);
    return this.nodes.push(node) - 1;
  }

  private link(from: number, to: number): void {
    if (from === to) return;
    this.from.push(from);
    this.to.push(to);
  }

  private file(path: string): number {
    return (
      this.numbers.get(path) ??
      this.add({
        key: path,
        name: fileNameOf(path).toUpperCase(),
        role: "other",
        state: "present",
        path,
        carried: true,
      })
    );
  }

  private named(named: Named, variable: boolean): number {
    const key = nodeKeyOf(named, variable);
    const state = variable ? "unresolved" : "absent";
    return (
      this.numbers.get(key) ?? this.add({ key, name: named.name, role: named.kind, state, path: "", carried: false })
    );
  }

  /** One member defines many transactions. To start one of them is not to need the programs of all. */
  private transaction(name: string, path: string): number {
    const number = this.named({ kind: "transaction", name }, false);
    const node = this.nodes[number] as MapNode;
    if (node.state === "absent") Object.assign(node, { state: "present", path });
    return number;
  }

  private targetOf(reference: MapReference): number {
    const path = reference.variable ? undefined : this.targets.of(reference);
    if (path === undefined) return this.named(reference, reference.variable);
    return reference.kind === "transaction" ? this.transaction(reference.name, path) : this.file(path);
  }
}

/** Made outside `finish`, so that it does not keep all of that in memory. */
function lookUp(numbers: Map<string, number>, places: Int32Array): ApplicationMap["numberOf"] {
  return (key) => places[numbers.get(key) ?? -1];
}
