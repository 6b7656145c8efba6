import { statSync } from "node:fs";
import { join } from "node:path";
import { ThreadedOutput } from "@/lib/extraction/outputs/threaded-output";
import { extractDelivery } from "@/lib/extraction/pipeline/extract-delivery";
import { gatherReport } from "@/lib/extraction/pipeline/recorders/report";
import { ROOT } from "@/lib/server/installation";
import { openSource } from "@/lib/sources/open-source";
import { type PlanOptions, planFromOptions } from "./plan-options";
import { printReport, type ReportOptions } from "./print-report";
import { watched } from "./terminal";

const LARGE_INPUT = 16 * 1024 * 1024;

export async function extract(
  input: string,
  options: PlanOptions & ReportOptions & { out: string; workspace?: boolean },
): Promise<void> {
  const plan = await planFromOptions(options);
  const output = new ThreadedOutput(options.out, join(ROOT, "dist", "writer.js"));
  const { report, recorder, totals } = gatherReport(Boolean(options.json || options.workspace));
  try {
    const sources = [openSource(input, { skip: [output.root] })];
    if (statSync(input).size > LARGE_INPUT) output.startHelper();
    Object.assign(report, await watched((watch) => extractDelivery({ sources, plan, output, recorder, ...watch })));
    if (options.workspace)
      report.workspace = await (await import("./write-workspace")).writeWorkspace(input, report, output, recorder);
    output.catchUp();
  } catch (error) {
    output.discard();
    throw error;
  }
  await printReport(report, options, ` written to ${options.out}`, totals);
}
