import { chooseBase } from "@/lib/console/comparison/choose-base";
import { compareVersions } from "@/lib/console/comparison/compare-versions";
import { findCompleteness, findMissingChange } from "@/lib/console/completeness/get-completeness";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import type { Comparison } from "@/lib/inventory/compare";
import type { Completeness, MissingChange } from "@/lib/inventory/references/completeness";

export interface Verdict {
  /** `unfit`: it has errors. `doubtful`: it has warnings, names are missing, or much is gone. */
  outcome: "fit" | "doubtful" | "unfit";
  errors: number;
  warnings: number;
  /** Absent for a version that was extracted without its references. */
  completeness: { missing: number; programs: number; completePrograms: number } | undefined;
  missingChange: MissingChange | undefined;
  comparison: (Omit<Comparison, "changes"> & { base: { id: number; name: string; current: boolean } }) | undefined;
}

/** What a decision rests on. Once it is made, the comparison stays with the version that it was made against. */
export async function getVerdict(version: ExtractedVersion, known?: Completeness): Promise<Verdict> {
  const { error: errors, warning: warnings } = version.content.summary.severities;
  const { decision } = version;
  const chosen = await chooseBase(version, decision?.overId);
  const base = decision && chosen?.id !== decision.overId ? undefined : chosen;
  let comparison: Verdict["comparison"];
  if (base) {
    const { counts, drops } = await compareVersions({ version, base });
    comparison = { base: { id: base.id, name: base.name, current: base.current }, counts, drops };
  }
  const found = known ?? (await findCompleteness(version));
  const completeness = found && {
    missing: found.missing.length,
    programs: found.programs,
    completePrograms: found.completePrograms,
  };
  const missingChange = base && (await findMissingChange(base, version, found));
  const doubts = warnings + (comparison?.drops.length ?? 0) + (completeness?.missing ?? 0);
  return {
    outcome: errors > 0 ? "unfit" : doubts > 0 ? "doubtful" : "fit",
    errors,
    warnings,
    completeness,
    missingChange,
    comparison,
  };
}
