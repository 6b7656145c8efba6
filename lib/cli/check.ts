import { join } from "node:path";
import { type CheckReport, checkDelivery } from "@/lib/extraction/pipeline/check-delivery";
import { ScanThreads } from "@/lib/extraction/scan-threads";
import {
  blocksInWords,
  completenessInWords,
  completeShare,
  coverageInWords,
} from "@/lib/inventory/references/completeness";
import { ROOT } from "@/lib/server/installation";
import { openSource } from "@/lib/sources/open-source";
import { counted, grouped, printable } from "@/lib/words";
import { type PlanOptions, planFromOptions } from "./plan-options";
import { firstOf, printReport, type ReportOptions } from "./print-report";
import { watched } from "./terminal";

const SHOWN_MISSING = 50;
const SHOWN = 10;

const startThreads = (): ScanThreads => new ScanThreads(join(ROOT, "dist", "scanner.js"));

function section<Item>(title: string, items: Item[], limit: number, describe: (item: Item) => string): string[] {
  return items.length > 0 ? ["", `${title} (${grouped(items.length)})`, ...firstOf(items, limit, describe)] : [];
}

function describeUses(need: CheckReport["missing"][number]): string {
  const {
    kind,
    name,
    users,
    usedBy: [first],
  } = need;
  const blocks = blocksInWords(need);
  return `${kind} ${name}: used by ${counted(users, "member")}, first at ${first?.path}:${first?.line}${first?.via ? ` through ${first.via}` : ""}${blocks && `; blocks ${blocks}`}`;
}

function completenessLines(report: CheckReport): string[] {
  const { missing, programs, completePrograms } = report;
  return [
    ...section("Supplied by IBM or a vendor", report.supplied, SHOWN, ({ kind, name }) => `${kind} ${name}`),
    ...section("Unresolved: named through a variable or a symbol", report.unresolved, SHOWN, describeUses),
    ...section(
      "In several libraries",
      report.namesakes,
      SHOWN,
      ({ name, paths, identical }) => `${name}, ${identical ? "identical" : "differing"}: ${paths.join(", ")}`,
    ),
    ...section(
      "Duplicate PROGRAM-IDs",
      report.duplicateProgramIds,
      SHOWN,
      ({ name, paths }) => `${name}: ${paths.join(", ")}`,
    ),
    ...section("Copybooks that nothing uses", report.unusedCopybooks, SHOWN, (path) => path),
    ...section("Missing", missing, SHOWN_MISSING, describeUses),
    "",
    coverageInWords(report.completeness.coverage),
    [
      completenessInWords({ ...report, ...report.completeness }),
      ...(programs > 0
        ? [
            `${grouped(completePrograms)} of ${counted(programs, "program")} (${completeShare(report)}) have all their copybooks.`,
          ]
        : []),
    ].join(" "),
  ];
}

export async function check(
  input: string,
  options: PlanOptions & ReportOptions & { vendor?: string[] },
): Promise<void> {
  const plan = await planFromOptions(options);
  const report = await watched((watch) =>
    checkDelivery({ sources: [openSource(input)], plan, startThreads, ...watch }, options.vendor),
  );
  await printReport(report, options, " checked");
  if (!options.json) console.log(completenessLines(report).map(printable).join("\n"));
  if (options.strict && report.missing.length > 0) process.exitCode = 1;
}
