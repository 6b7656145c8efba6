import { setImmediate } from "node:timers/promises";
import { PdsError } from "@/lib/errors";
import { HoldingOutput } from "@/lib/extraction/outputs/holding-output";
import type { StoredFile } from "@/lib/extraction/outputs/output";
import { BYTES_ALONE, type ScanThreads } from "@/lib/extraction/scan-threads";
import { Stocktaking } from "@/lib/extraction/stocktaking";
import type { PlacedReference } from "@/lib/inventory/references/catalogue";
import { NO_CHOICES } from "@/lib/inventory/references/choices";
import { type Completeness, judgeCompleteness } from "@/lib/inventory/references/completeness";
import { Groups } from "@/lib/inventory/references/groups";
import { byKind, type Named } from "@/lib/inventory/references/reference";
import { type ExtractOptions, extractDelivery } from "./extract-delivery";
import { gatherReport, type Report } from "./recorders/report";
import { StockList } from "./recorders/stock-list";

type Use = Pick<PlacedReference, "path" | "line" | "via">;
type WithUses<Need> = Need & { usedBy: Use[] };

export type CheckReport = Report &
  Omit<Completeness, "missing" | "unresolved" | "verdict" | "coverage" | "scanners"> & {
    completeness: Pick<Completeness, "verdict" | "coverage">;
  } & {
    [List in "missing" | "unresolved"]: WithUses<Completeness[List][number]>[];
  };

export interface CheckOptions extends Omit<ExtractOptions, "output" | "recorder"> {
  /** Called once there is enough to scan. */
  startThreads?: () => ScanThreads;
}

/** Between them the event loop turns, so that a signal is heard. */
const MEMBERS_A_TURN = 1000;

/** Runs the pipeline without writing anything, and says what the delivery lacks. */
export async function checkDelivery(
  { startThreads, ...options }: CheckOptions,
  vendorPatterns: string[] = [],
): Promise<CheckReport> {
  let threads: ScanThreads | undefined;
  const output = new HoldingOutput((bytes) => {
    if (bytes >= BYTES_ALONE) threads ??= startThreads?.();
  });
  try {
    const { report, recorder } = gatherReport();
    const list = new StockList(recorder);
    const discovery = await extractDelivery({ ...options, output, recorder: list });
    const stock = {
      files: list.files,
      read: (file: StoredFile, spare?: Buffer) => output.read(file, spare),
      digest: (file: StoredFile) => output.digest(file),
    };
    const stocktaking = new Stocktaking(stock, NO_CHOICES);

    const table = () => byKind(() => new Groups<PlacedReference>());
    const uses = { named: table(), variable: table() };
    let steps = 0;
    for (const { references } of stocktaking.scan(threads?.over(output.held))) {
      for (const each of references) uses[each.variable ? "variable" : "named"][each.kind].add(each.name, each);
      if (++steps % MEMBERS_A_TURN > 0) continue;
      await setImmediate();
      if (options.signal?.aborted) throw new PdsError("CANCELLED", "The check was cancelled.");
    }
    const {
      verdict,
      coverage,
      scanners: _,
      ...completeness
    } = judgeCompleteness(stocktaking.catalogue.finish(), { vendorPatterns, external: [] });
    const withUses = <Need extends Named>(needs: Need[], way: keyof typeof uses): WithUses<Need>[] =>
      needs.map((need) => ({
        ...need,
        usedBy: uses[way][need.kind]
          .get(need.name)
          .filter((use) => use.variable || !stocktaking.catalogue.satisfies(use))
          .map(({ path, line, via }) => ({ path, line, via })),
      }));
    return {
      ...report,
      ...discovery,
      ...completeness,
      completeness: { verdict, coverage },
      missing: withUses(completeness.missing, "named"),
      unresolved: withUses(completeness.unresolved, "variable"),
    };
  } finally {
    await threads?.close();
    output.close();
  }
}
