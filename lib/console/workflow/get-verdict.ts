import { chooseBase } from "@/lib/console/comparison/choose-base";
import { compareVersions } from "@/lib/console/comparison/compare-versions";
import { findCompleteness, findMissingChange } from "@/lib/console/completeness/get-completeness";
import type { ExtractedVersion } from "@/lib/console/versions/version";
import type { Completeness } from "@/lib/inventory/references/completeness";
import { completenessInWords } from "@/lib/inventory/references/completeness";
import type { Evidence } from "./reasons";
import { assess } from "./reasons";
import type { Assessment } from "./verdict";

export interface Verdict extends Assessment, Pick<Evidence, "missingChange" | "comparison"> {
  errors: number;
  warnings: number;
  /** Absent for a version that was extracted without its references. */
  completeness:
    | (Pick<Completeness, "verdict" | "coverage" | "programs" | "completePrograms"> & { missing: number; text: string })
    | undefined;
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
    verdict: found.verdict,
    coverage: found.coverage,
    missing: found.missing.length,
    text: completenessInWords(found),
    programs: found.programs,
    completePrograms: found.completePrograms,
  };
  const missingChange = base && (await findMissingChange(base, version, found));
  return {
    ...assess({ summary: version.content.summary, completeness: found, missingChange, comparison }),
    errors,
    warnings,
    completeness,
    missingChange,
    comparison,
  };
}
