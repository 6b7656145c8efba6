import type { Finding } from "@/lib/findings";
import { remark } from "@/lib/findings";
import type { Moves } from "@/lib/inventory/moves";
import { isInScope, rootOfScope } from "@/lib/inventory/projects";
import { quoted } from "@/lib/words";
import { exclusionsOf } from "./exclusions";
import type { ExtractionPlan } from "./plan";

/** The parts of a plan that name paths of a delivery. */
export type Placed = Pick<ExtractionPlan, "dumps" | "contents" | "exclude" | "omitted">;

/** For each part, what takes the place of a path, a pattern or a scope. */
export type Renaming = Record<"files" | "exclude" | "omitted", Map<string, string>>;

/** The folders that a pattern starts with, where it holds only from the root. */
function anchorOf(pattern: string): { sign: string; folder: string; rest: string } | undefined {
  const [, sign = "", body = ""] = /^(!?)(.*)$/s.exec(pattern) ?? [];
  if (/^(#|\*\*\/)/.test(body) || !body.slice(0, -1).includes("/")) return undefined;
  const [, folder = "", rest = ""] = /^\/?((?:(?:[^/*?[\\]|\\.)+\/)*)(.*)$/s.exec(body) ?? [];
  return { sign, folder: folder.replace(/\\(.)/gs, "$1"), rest };
}

export const filesNamedIn = ({ dumps, contents = [] }: Placed): string[] => [
  ...new Set([...dumps, ...contents].map(({ path }) => path)),
];

/** Whether anything in it would stop holding in another folder. */
export const namesFolders = ({ exclude, omitted = [] }: Placed): boolean =>
  omitted.length > 0 || exclude.some(anchorOf);

export function findRenaming(placed: Placed, moves: Moves): Renaming {
  const found = (names: string[], follow: (name: string) => string | undefined): Map<string, string> =>
    new Map(names.map((name) => [name, follow(name) ?? name] as const).filter(([from, to]) => from !== to));
  return {
    files: found(filesNamedIn(placed), (path) => moves.ofFile(path)),
    exclude: found(placed.exclude, (pattern) => {
      const anchor = anchorOf(pattern);
      if (!anchor) return undefined;
      const matches = exclusionsOf({ exclude: [pattern.slice(anchor.sign.length)] });
      const to = moves.ofFolder(anchor.folder, (path) => matches(path)?.pattern !== undefined);
      if (to === undefined || to.toLowerCase() === anchor.folder.toLowerCase() || to + anchor.rest === "")
        return undefined;
      return `${anchor.sign}/${to.replace(/[\\*?[\]]/g, "\\$&")}${anchor.rest}`;
    }),
    omitted: found(placed.omitted ?? [], (scope) => {
      const folder = scope.replace(/\*$/, "");
      const to = moves.ofFolder(folder, (path) => isInScope(path, scope));
      // The root as a whole is no project.
      return (to !== undefined && to + scope.slice(folder.length)) || undefined;
    }),
  };
}

export function renamed<Whole extends Placed>(placed: Whole, { files, exclude, omitted }: Renaming): Whole {
  const moved = <Entry extends { path: string }>(entry: Entry): Entry => ({
    ...entry,
    path: files.get(entry.path) ?? entry.path,
  });
  return {
    ...placed,
    dumps: placed.dumps.map(moved),
    contents: placed.contents?.map(moved),
    exclude: placed.exclude.map((pattern) => exclude.get(pattern) ?? pattern),
    omitted: placed.omitted?.map((scope) => omitted.get(scope) ?? scope),
  };
}

export function explainRenaming({ files, exclude, omitted }: Renaming): Finding[] {
  const told = (path: string, message: string): Finding => ({ ...remark("SETTINGS_FOLLOWED", message), path });
  return [
    ...[...files].map(([from, to]) =>
      told(to, `It was taken for ${from} of the version before, and got what was set for that.`),
    ),
    ...[...exclude].map(([from, to]) =>
      told(".", `The files that ${quoted(from)} excluded have moved, so the pattern is now ${quoted(to)}.`),
    ),
    ...[...omitted].map(([from, to]) =>
      told(".", `The project ${rootOfScope(from)} is now at ${rootOfScope(to)}, and is still left out.`),
    ),
  ];
}
