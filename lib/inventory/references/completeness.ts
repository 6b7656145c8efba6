import { accompanies, contentLabel } from "@/lib/inventory/contents";
import { counted, grouped } from "@/lib/words";
import type { Coverage, Inventory, Needed } from "./inventory";
import { ranked, SCANNERS } from "./inventory";
import { keyOf, type Named } from "./reference";
import { isSuppliedByIbm, nameMatcher } from "./supplied-names";

export interface Supplied extends Needed {
  by: "ibm" | "vendor" | "external";
}

export interface Completeness extends Omit<Inventory, "absent" | "gaps"> {
  /** `complete` only if all source was scanned, and every reference is satisfied. */
  verdict: "complete" | "incomplete" | "unknown";
  /** What blocks the most programs and jobs comes first. */
  missing: Needed[];
  /** Absent, and not expected in a delivery. */
  supplied: Supplied[];
  /** The programs whose copybooks are all present. */
  completePrograms: number;
}

export interface Expectations {
  vendorPatterns: string[];
  external: Named[];
}

/** Returns a function that says who supplies a name, if it is not expected in a delivery. */
export function supplierTest({ vendorPatterns, external }: Expectations): (need: Named) => Supplied["by"] | undefined {
  const isVendors = nameMatcher(vendorPatterns);
  const marked = new Set(external.map(keyOf));
  return (need) =>
    marked.has(keyOf(need)) ? "external" : isSuppliedByIbm(need) ? "ibm" : isVendors(need.name) ? "vendor" : undefined;
}

/** Tells the names that are missing from those that others supply. */
export function judgeCompleteness({ absent, gaps, ...rest }: Inventory, expectations: Expectations): Completeness {
  const supplierOf = supplierTest(expectations);
  const missing: Needed[] = [];
  const supplied: Supplied[] = [];
  for (const need of absent) {
    const by = supplierOf(need);
    if (by) supplied.push({ kind: need.kind, name: need.name, users: need.users, by });
    else missing.push(need);
  }
  const copybooks = new Set(missing.filter(({ kind }) => kind === "copybook").map(({ name }) => name));
  const lacking = gaps
    .filter((gap) => gap.copybooks.some((name) => copybooks.has(name)))
    .reduce((sum, { programs }) => sum + programs, 0);
  const verdict = missing.length > 0 ? "incomplete" : blindSpots(rest).length > 0 ? "unknown" : "complete";
  return { verdict, missing, supplied: supplied.sort(ranked), completePrograms: rest.programs - lacking, ...rest };
}

/** Rounded down, so that 100% means all. */
export function completeShare({
  programs,
  completePrograms,
}: Pick<Completeness, "programs" | "completePrograms">): string {
  return `${programs === 0 ? 100 : Math.floor((100 * completePrograms) / programs)}%`;
}

export interface MissingChange {
  becameMissing: Needed[];
  /** They are still needed, and were delivered. */
  resolved: Needed[];
  /** Nothing refers to them any more, which may be because the members that did are gone. */
  unneeded: Needed[];
}

/** `provided` has the keys of the names that the later version refers to and holds. */
export function compareMissing(before: Needed[], after: Needed[], provided: Set<string>): MissingChange {
  const without = (needs: Needed[], keys: Set<string>): Needed[] => needs.filter((need) => !keys.has(keyOf(need)));
  const gone = without(before, new Set(after.map(keyOf)));
  return {
    becameMissing: without(after, new Set(before.map(keyOf))),
    resolved: gone.filter((need) => provided.has(keyOf(need))),
    unneeded: without(gone, provided),
  };
}

type Checked = Pick<Inventory, "coverage" | "unresolved"> & Partial<Pick<Inventory, "scanners">>;

/** Why it is not known that nothing else is missing, in words. */
export function blindSpots({ coverage, unresolved, scanners = SCANNERS }: Checked): string[] {
  const source = coverage.filter(({ content }) => content !== "other");
  const unscanned = source
    .filter(({ notScanned }) => notScanned > 0)
    .map(({ content, notScanned }) => `${grouped(notScanned)} ${contentLabel(content)}`);
  return [
    ...(source.every(({ content }) => accompanies(content)) ? ["there is no source to check"] : []),
    ...(source.length > 0 && scanners < SCANNERS
      ? ["an earlier release checked it, for fewer kinds of reference"]
      : []),
    ...(unscanned.length > 0 ? [`some members were not fully scanned (${unscanned.join(", ")})`] : []),
    ...(unresolved.length > 0
      ? [
          `${counted(unresolved.length, "variable or symbol has", "variables or symbols have")} values that the source does not show`,
        ]
      : []),
  ];
}

/** What is known of a delivery's completeness, in a sentence. */
export function completenessInWords(completeness: Checked & Pick<Completeness, "missing">): string {
  const { length } = completeness.missing;
  const blind = blindSpots(completeness).join(", and ");
  if (length > 0)
    return `${counted(length, "name is", "names are")} missing${blind && `, and there may be more: ${blind}`}.`;
  return blind ? `It is not known whether anything is missing: ${blind}.` : "Nothing is missing.";
}

/** How many members were scanned, and of which contents the others are. */
export function coverageInWords(coverage: Coverage[]): string {
  const scanned = coverage.reduce((sum, each) => sum + each.scanned, 0);
  const all = coverage.reduce((sum, each) => sum + each.notScanned, scanned);
  const rest = coverage
    .filter(({ notScanned }) => notScanned > 0)
    .map(({ content, notScanned }) => `${grouped(notScanned)} ${contentLabel(content)}`);
  return `Scanned for references: ${grouped(scanned)} of ${counted(all, "member")}.${rest.length > 0 ? ` Not scanned: ${rest.join(", ")}.` : ""}`;
}

/** The programs and jobs that need a name. Empty if there are none, or they are not known. */
export function blocksInWords({ blocks }: Needed): string {
  const { programs = 0, jobs = 0, atLeast } = blocks ?? {};
  const parts = [...(programs > 0 ? [counted(programs, "program")] : []), ...(jobs > 0 ? [counted(jobs, "job")] : [])];
  return `${atLeast && parts.length > 0 ? "at least " : ""}${parts.join(", ")}`;
}
