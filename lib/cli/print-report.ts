import type { Report } from "@/lib/extraction/pipeline/recorders/report";
import { type Finding, SEVERITIES, WANT_DETECTION } from "@/lib/findings";
import { jsonPieces } from "@/lib/json-pieces";
import { counted, grouped, printable } from "@/lib/words";

export interface ReportOptions {
  json?: boolean;
  strict?: boolean;
  auto?: boolean;
}

const SHOWN_DUMPS = 20;
const SHOWN_PER_CODE = 5;

/** The first few items as lines, then how many more there are. */
export function firstOf<T>(items: T[], limit: number, describe: (item: T) => string): string[] {
  const more = items.length > limit ? [`  … and ${grouped(items.length - limit)} more; --json lists all.`] : [];
  return [...items.slice(0, limit).map((item) => `  ${describe(item)}`), ...more];
}

function findingLines(findings: Finding[]): string[] {
  return SEVERITIES.flatMap((severity) => {
    const ofSeverity = findings.filter((finding) => finding.severity === severity);
    return [...new Set(ofSeverity.map(({ code }) => code))].flatMap((code) => {
      const group = ofSeverity.filter((finding) => finding.code === code);
      const lines = firstOf(
        group,
        SHOWN_PER_CODE,
        ({ path, member, message }) => `${path}${member ? `(${member})` : ""}: ${message}`,
      );
      return ["", `${severity} ${code} (${grouped(group.length)})`, ...lines];
    });
  });
}

function reportLines(
  { dumps, members, carried, excluded, findings, projects }: Report,
  outcome: string,
  { auto }: ReportOptions,
): string[] {
  const unrecognised = carried.filter((file) => file.unrecognised);
  const wantsDetection = !auto && findings.some(({ code }) => WANT_DETECTION.includes(code) || code === "NO_MEMBERS");
  const lines = members.reduce((sum, member) => sum + member.lines, 0);
  const count = (severity: string): number => findings.filter((finding) => finding.severity === severity).length;
  return [
    `${counted(members.length, "member")} (${counted(lines, "line")})${outcome}.`,
    ...firstOf(
      dumps,
      SHOWN_DUMPS,
      (dump) => `${dump.path}: ${counted(dump.members, "member")}, ${dump.format}, ${dump.encoding}`,
    ),
    ...(projects.length > 0
      ? [`Projects: ${projects.map(({ root }) => (root === "." ? "the top folder" : root)).join(", ")}`]
      : []),
    ...findingLines(findings),
    ...(unrecognised.length > 0
      ? [
          "",
          `Not recognised, and carried over (${grouped(unrecognised.length)})`,
          ...firstOf(unrecognised, SHOWN_PER_CODE, ({ path }) => path),
        ]
      : []),
    ...(wantsDetection ? ["", "To turn detection on, add --auto."] : []),
    "",
    `${counted(dumps.length, "dump")}, ${counted(carried.length, "other file")} carried over, ${grouped(excluded.length)} excluded. ${counted(count("error"), "error")}, ${counted(count("warning"), "warning")}.`,
  ];
}

export function hasFailed({ findings }: Report, { strict }: ReportOptions): boolean {
  return findings.some(({ severity }) => severity === "error" || (strict && severity === "warning"));
}

/** Prints the report and sets the exit code. */
export async function printReport(report: Report, options: ReportOptions, outcome: string): Promise<void> {
  if (options.json) for await (const piece of jsonPieces(report)) process.stdout.write(piece);
  else console.log(reportLines(report, outcome, options).map(printable).join("\n"));
  process.exitCode = hasFailed(report, options) ? 1 : 0;
}
