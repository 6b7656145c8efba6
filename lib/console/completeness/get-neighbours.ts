import type { ExtractedVersion } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";
import { supplierTest } from "@/lib/inventory/references/completeness";
import { keyOf, type Named, type Reference } from "@/lib/inventory/references/reference";
import { fileNameOf } from "@/lib/words";
import { expectationsFor } from "./expectations";
import { firstUses, type Use } from "./list-uses";

export interface Link extends Reference {
  /** The first file that satisfies it. */
  target: string | undefined;
  status: "found" | "missing" | "supplied" | "unresolved";
}

export interface GraphNode {
  /** A path, or for what is absent a kind and a name. */
  id: string;
  label: string;
  missing: boolean;
  /** From -2, what uses its users, to 2, what its own needs use. */
  column: number;
}

export interface Neighbours {
  uses: Link[];
  usedBy: Use[];
  /** All the lines that refer to it, of which `usedBy` has the first. */
  usedByCount: number;
  graph: { nodes: GraphNode[]; edges: [from: string, to: string][]; partial: boolean };
}

const MOST_LINKS = 2000;
const MOST_USERS = 200;
const NODES_A_COLUMN = 7;

async function linksOf(
  extractionId: number,
  path: string,
  suppliedBy: ReturnType<typeof supplierTest>,
): Promise<Link[]> {
  const select = { kind: true, name: true, line: true, variable: true };
  const references = (await db().reference.findMany({
    where: { extractionId, path },
    select,
    orderBy: { id: "asc" },
    take: MOST_LINKS,
  })) as Reference[];
  const providers = await db().provider.findMany({
    where: { extractionId, name: { in: [...new Set(references.map(({ name }) => name))] } },
  });
  const targets = new Map(
    providers.sort((a, b) => b.id - a.id).map((provider) => [keyOf(provider as Named), provider.path]),
  );
  return references.map((reference) => {
    const target = reference.variable ? undefined : targets.get(keyOf(reference));
    return {
      ...reference,
      target,
      status: reference.variable ? "unresolved" : target ? "found" : suppliedBy(reference) ? "supplied" : "missing",
    };
  });
}

async function usersOf(extractionId: number, path: string): Promise<{ usedBy: Use[]; usedByCount: number }> {
  const names = await db().provider.findMany({
    where: { extractionId, path },
    select: { kind: true, name: true },
    take: 20,
  });
  const usedBy: Use[] = [];
  let usedByCount = 0;
  for (const name of names) {
    const first = await firstUses(extractionId, name as Named, false, MOST_USERS);
    usedBy.push(...first.usedBy);
    usedByCount += first.uses;
  }
  return { usedBy: usedBy.slice(0, MOST_USERS), usedByCount };
}

type Step = Omit<GraphNode, "column">;

const stepsTo = (links: Link[]): Step[] =>
  links.flatMap((link): Step[] =>
    link.target
      ? [{ id: link.target, label: fileNameOf(link.target), missing: false }]
      : link.status === "missing"
        ? [{ id: keyOf(link), label: link.name, missing: true }]
        : [],
  );
const stepsFrom = (uses: Use[]): Step[] =>
  uses.map(({ path }) => ({ id: path, label: fileNameOf(path), missing: false }));

/** What a member uses and what uses it, and two steps of that as a graph. */
export async function getNeighbours(version: ExtractedVersion, path: string): Promise<Neighbours> {
  const { extractionId } = version.content;
  const suppliedBy = supplierTest(await expectationsFor(version.application.id));
  const uses = await linksOf(extractionId, path, suppliedBy);
  const users = await usersOf(extractionId, path);
  const graph: Neighbours["graph"] = {
    nodes: [{ id: path, label: fileNameOf(path), missing: false, column: 0 }],
    edges: [],
    partial: false,
  };
  const inColumn = (column: number): GraphNode[] => graph.nodes.filter((node) => node.column === column);
  function join(id: string, steps: Step[], column: number): void {
    for (const step of new Map(steps.map((each) => [each.id, each])).values()) {
      const known = graph.nodes.find((node) => node.id === step.id);
      if (!known && inColumn(column).length >= NODES_A_COLUMN) graph.partial = true;
      else if (!known || known.column === column) {
        if (!known) graph.nodes.push({ ...step, column });
        graph.edges.push(column > 0 ? [id, step.id] : [step.id, id]);
      }
    }
  }
  join(path, stepsTo(uses), 1);
  join(path, stepsFrom(users.usedBy), -1);
  for (const { id } of inColumn(1).filter(({ missing }) => !missing))
    join(id, stepsTo(await linksOf(extractionId, id, suppliedBy)), 2);
  for (const { id } of inColumn(-1)) join(id, stepsFrom((await usersOf(extractionId, id)).usedBy), -2);
  return { uses, ...users, graph };
}
