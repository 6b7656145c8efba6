import { ScanningOutput } from "@/lib/extraction/outputs/scanning-output";
import { type Completeness, judgeCompleteness } from "@/lib/inventory/references/completeness";
import { Groups } from "@/lib/inventory/references/groups";
import { byKind, type Named } from "@/lib/inventory/references/reference";
import { unreadMember } from "@/lib/inventory/references/scan-member";
import { type ExtractOptions, extractDelivery } from "./extract-delivery";
import { Cataloguer } from "./recorders/cataloguer";
import { gatherReport, type Report } from "./recorders/report";

type Use = { path: string; line: number };
type WithUses<Need> = Need & { usedBy: Use[] };

export type CheckReport = Report &
  Omit<Completeness, "missing" | "unresolved" | "verdict" | "coverage"> & {
    completeness: Pick<Completeness, "verdict" | "coverage">;
  } & {
    [List in "missing" | "unresolved"]: WithUses<Completeness[List][number]>[];
  };

/** Runs the pipeline without writing anything, and says what the delivery lacks. */
export async function checkDelivery(
  options: Omit<ExtractOptions, "output" | "recorder">,
  vendorPatterns: string[] = [],
): Promise<CheckReport> {
  const { report, recorder } = gatherReport();
  const table = () => byKind(() => new Groups<Use>());
  const uses = { named: table(), variable: table() };
  const cataloguer = new Cataloguer(recorder, ({ name, aliases, path, content }, stored) => {
    const { scan = unreadMember(content), sha256: hash = "" } = stored;
    cataloguer.catalogue.add({ name, aliases, path, content, hash }, scan);
    for (const { kind, name, line, variable } of scan.references)
      uses[variable ? "variable" : "named"][kind].add(name, { path, line });
  });
  const discovery = await extractDelivery({
    ...options,
    output: new ScanningOutput(),
    recorder: cataloguer,
  });
  const { verdict, coverage, ...completeness } = judgeCompleteness(cataloguer.catalogue.finish(), {
    vendorPatterns,
    external: [],
  });
  const withUses = <Need extends Named>(needs: Need[], way: keyof typeof uses): WithUses<Need>[] =>
    needs.map((need) => ({ ...need, usedBy: uses[way][need.kind].get(need.name) }));
  return {
    ...report,
    ...discovery,
    ...completeness,
    completeness: { verdict, coverage },
    missing: withUses(completeness.missing, "named"),
    unresolved: withUses(completeness.unresolved, "variable"),
  };
}
