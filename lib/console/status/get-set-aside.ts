import { currentActor, requireRole } from "@/lib/console/actors/actor";
import { hasRole } from "@/lib/console/actors/roles";
import { titleOf } from "@/lib/console/audit/audit";
import { causeOf } from "@/lib/errors";
import { asideFolder } from "@/lib/store/data-folder";
import { listLost } from "@/lib/store/descriptions/lost-versions";
import { type AsideFile, listAside } from "@/lib/store/set-aside";

const LISTED = 50;

export interface SetAsideFile extends AsideFile {
  /** The version that it belongs to, if a package says so. */
  title: string | undefined;
}

export type SetAside = { folder: string } & (
  | { count: number; bytes: number; first: SetAsideFile[] }
  | { failure: string }
);

/** The files that the database does not know, those of the oldest version first. */
export async function getSetAside(): Promise<SetAside> {
  requireRole("administrator");
  const folder = asideFolder();
  try {
    const lost = listLost();
    const first = lost.slice(0, LISTED).map(({ label, ...file }) => ({
      ...file,
      title: label && titleOf({ application: { name: label.application }, name: label.version.name }),
    }));
    return { folder, count: lost.length, bytes: lost.reduce((sum, { bytes }) => sum + bytes, 0), first };
  } catch (error) {
    return { folder, failure: causeOf(error) };
  }
}

/** Nothing for those who could not act on it, or if the folder cannot be read: a notice must not fail its page. */
export function countSetAside(): number | undefined {
  if (!hasRole(currentActor(), "administrator")) return undefined;
  try {
    return listAside().length;
  } catch {
    return undefined;
  }
}
