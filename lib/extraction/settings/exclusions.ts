import ignore from "ignore";
import { isInScope, rootOfScope } from "@/lib/inventory/projects";
import type { ExtractionPlan } from "./plan";

/** The file by which the console knows a folder that it deployed. */
export const DEPLOYMENT_MARKER = ".pds-console.json";

const SYSTEM_FILE = /(?:^|\/)(__MACOSX|\.git|\.svn|\.DS_Store|\._[^/]*)(?:\/|$)/;

export interface Exclusion {
  reason: string;
  pattern?: string | undefined;
}

/** Returns a function that says why a path is excluded, if it is. Patterns are as in gitignore, and ignore case. */
export function exclusionsOf({
  exclude,
  omitted = [],
}: Pick<ExtractionPlan, "exclude" | "omitted">): (path: string) => Exclusion | undefined {
  const matcher = ignore({ allowRelativePaths: true }).add(exclude);
  return (path) => {
    const system = SYSTEM_FILE.exec(path)?.[1];
    if (system) return { reason: /^\.(git|svn)$/.test(system) ? "Version control data" : "macOS side file" };
    if (path.toLowerCase().split("/")[0] === DEPLOYMENT_MARKER)
      return { reason: "The marker of an earlier deployment" };
    const scope = omitted.find((each) => isInScope(path, each));
    if (scope) return { reason: `The project ${rootOfScope(scope)} is left out` };
    if (exclude.length === 0) return undefined;
    const { ignored, rule } = matcher.test(path);
    return ignored ? { reason: `Matches the pattern ${rule?.pattern}`, pattern: rule?.pattern } : undefined;
  };
}
