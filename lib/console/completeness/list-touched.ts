import type { Page } from "@/lib/console/lists";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import type { Change } from "@/lib/inventory/compare";
import type { ApplicationMap, MapNode } from "@/lib/inventory/map/application-map";
import { isTakenIn, touchedBy } from "@/lib/inventory/map/walk";
import { readMap } from "./read-map";

/** The programs and jobs that take a member in. */
export interface Touched {
  programs: number;
  jobs: number;
  first: { name: string; path: string }[];
}

export type TouchingChange = Change & { touched?: Touched | undefined };

const NAMED = 4;

function touchedIn(map: ApplicationMap, path: string): Touched | undefined {
  const node = map.numberOf(path);
  if (node === undefined || !isTakenIn(map, node)) return undefined;
  const all = touchedBy(map, node).reached.map((each) => map.nodes[each] as MapNode);
  const jobs = all.filter(({ role }) => role === "job").length;
  return { programs: all.length - jobs, jobs, first: all.slice(0, NAMED).map(({ name, path }) => ({ name, path })) };
}

/** Adds what each changed copybook, procedure or the like touches. For a removed one, that is what took it in before. */
export async function listTouched(
  version: ExtractedVersion,
  base: ExtractedVersion,
  changes: Page<Change>,
): Promise<Page<TouchingChange>> {
  const differing = changes.rows.filter(({ kind }) => kind !== "unchanged");
  const later = differing.some(({ after }) => after) && (await readMap(version));
  const earlier = differing.some(({ after }) => !after) && (await readMap(base));
  const rows = changes.rows.map((change) => {
    const map = change.kind !== "unchanged" && (change.after ? later : earlier);
    return typeof map === "object"
      ? { ...change, touched: touchedIn(map, change.after ?? change.before ?? "") }
      : change;
  });
  return { ...changes, rows };
}
