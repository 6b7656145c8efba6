import { accompanies, CONTENTS, type Content } from "./contents";
import { FAMILIES } from "./languages/language";

export interface Project {
  root: string;
  /** Its files: `root/` for all under a folder, `root/*` for those directly in one. */
  scope: string;
  members: Record<(typeof FAMILIES)[number], number>;
}

export interface Discovery {
  projects: Project[];
  /** The folders beside the projects, which hold no mainframe source. */
  otherFolders: { root: string; files: number }[];
  /** The one folder that everything was zipped inside of. */
  wrapper: string | null;
}

export function isInScope(path: string, scope: string): boolean {
  if (!scope.endsWith("*")) return path.startsWith(scope);
  return path.startsWith(scope.slice(0, -1)) && !path.includes("/", scope.length - 1);
}

export function rootOfScope(scope: string): string {
  return scope.replace(/\/?\*?$/, "") || ".";
}

const isMainframe = (name: string | undefined): boolean => name?.toLowerCase() === "mainframe";

/** Finds a delivery's projects from its files, without keeping them. */
export class ProjectFinder {
  /**
   * By the first two folders of a path, how many there are of each family. `files` are not mainframe source, and
   * `companions` are loose cards and DDL, which make no project.
   */
  private readonly places = new Map<string, Map<string, number>>();

  /** `path` is a delivered file's: for a member of a dump, the dump's. */
  add(path: string, content?: Content, dumped = false): void {
    const first = path.indexOf("/");
    const place = path.slice(0, Math.max(0, first, path.indexOf("/", first + 1)));
    const counts = this.places.get(place) ?? new Map<string, number>();
    const kind = !content
      ? "files"
      : accompanies(content) && !dumped
        ? "companions"
        : CONTENTS[content].language.family;
    this.places.set(place, counts.set(kind, (counts.get(kind) ?? 0) + 1));
  }

  finish(): Discovery {
    const wrapper = this.wrapper();
    const scopes = new Map<string, Map<string, number>>();
    for (const [place, counts] of this.places) {
      const folder = wrapper ? place : (place.split("/")[0] ?? "");
      const scope = folder === "" ? "*" : folder === wrapper ? `${folder}/*` : `${folder}/`;
      const sums = scopes.get(scope) ?? new Map<string, number>();
      for (const [kind, count] of counts) sums.set(kind, (sums.get(kind) ?? 0) + count);
      scopes.set(scope, sums);
    }
    const discovery: Discovery = { projects: [], otherFolders: [], wrapper };
    for (const [scope, sums] of [...scopes].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const root = rootOfScope(scope);
      const members = Object.fromEntries(
        FAMILIES.map((family) => [family, sums.get(family) ?? 0]),
      ) as Project["members"];
      const companions = sums.get("companions") ?? 0;
      members.Other += companions;
      if (FAMILIES.some((family) => sums.has(family))) discovery.projects.push({ root, scope, members });
      else if (!scope.endsWith("*"))
        discovery.otherFolders.push({ root, files: (sums.get("files") ?? 0) + companions });
    }
    return discovery;
  }

  private wrapper(): string | null {
    const places = [...this.places.keys()].map((place) => place.split("/"));
    const top = places[0]?.[0];
    const wraps = places.every(([first]) => first === top) && places.some(([, second]) => isMainframe(second));
    return top && wraps && !isMainframe(top) ? top : null;
  }
}
