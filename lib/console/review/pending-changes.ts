import { isDeepStrictEqual } from "node:util";
import { currentLibraries } from "@/lib/console/libraries/library-rows";
import type { Version } from "@/lib/console/versions/version";
import { db } from "@/lib/db/database";
import { exclusionsOf } from "@/lib/extraction/settings/exclusions";
import type { ExtractionPlan } from "@/lib/extraction/settings/plan";
import { correctionsOf, settingsFor } from "@/lib/extraction/settings/plan";
import type { Library } from "@/lib/extraction/settings/settings";
import type { FindingCode } from "@/lib/findings";
import { WANT_DETECTION } from "@/lib/findings";
import { deliveredFiles } from "@/lib/store/rows/delivered-files";

/** How a version would be extracted now, beside how its content was. */
export interface Pending {
  /** Whether the next extraction would read this delivered file otherwise. */
  concerns(path: string, member?: string): boolean;
  /** A library that was added, changed or deleted since would read one of its files otherwise. */
  byLibraries(): Promise<boolean>;
  /** Whether what a finding is about has been changed. */
  mends(finding: { code: FindingCode; delivered: string; member?: string | null }): boolean;
}

function readingOf(plan: ExtractionPlan): (path: string, member?: string) => unknown {
  const [corrected, exclusion] = [correctionsOf(plan), exclusionsOf(plan)];
  return (path, member) => [
    exclusion(path) !== undefined,
    corrected(path) ?? settingsFor(plan, path),
    corrected(path, member),
  ];
}

export async function pendingChanges({ state, configuration, content }: Version): Promise<Pending> {
  const row =
    state === "opened" &&
    content &&
    (await db().extraction.findUnique({ where: { id: content.extractionId }, select: { plan: true } }));
  if (!row) return { concerns: () => false, byLibraries: async () => false, mends: () => false };
  const { extractionId } = content;
  const then: ExtractionPlan = JSON.parse(row.plan);
  const now: ExtractionPlan = { pdsLibraries: await currentLibraries(), ...configuration };
  const [before, after] = [readingOf(then), readingOf(now)];
  const concerns = (path: string, member?: string): boolean =>
    !isDeepStrictEqual(before(path, member), after(path, member));

  async function byLibraries(): Promise<boolean> {
    const lacking = (some: Library[], others: Library[]): Library[] =>
      some.filter((each) => !others.some((other) => isDeepStrictEqual(each, other)));
    const changed = [...lacking(now.pdsLibraries, then.pdsLibraries), ...lacking(then.pdsLibraries, now.pdsLibraries)];
    if (changed.length === 0) return false;
    const endings = changed.map(({ libraryExtension }) => `.${libraryExtension.toLowerCase()}`);
    const paths = [...(await deliveredFiles(extractionId)).keys()];
    return paths.some((path) => endings.some((ending) => path.toLowerCase().endsWith(ending)) && concerns(path));
  }
  const detecting = Boolean(now.auto) && !then.auto;
  return {
    concerns,
    byLibraries,
    mends: ({ code, delivered, member }) =>
      (delivered !== "." && concerns(delivered, member ?? undefined)) || (detecting && WANT_DETECTION.includes(code)),
  };
}
