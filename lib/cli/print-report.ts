import { textStream } from "@/lib/console/downloads/text-stream";
import { type FindingGroup, groupFindings } from "@/lib/extraction/pipeline/recorders/group-findings";
import type { Report, Totals } from "@/lib/extraction/pipeline/recorders/report";
import { type Finding, WANT_DETECTION } from "@/lib/findings";
import { jsonPieces } from "@/lib/json-pieces";
import { counted, grouped, printable } from "@/lib/words";

export interface ReportOptions {
  json?: boolean;
  strict?: boolean;
  auto?: boolean;
}

const SHOWN_DUMPS = 20;
const SHOWN_PER_CODE = 5;
const OWN_SETTINGS =
  'To give a file settings of its own, list it under "dumps" in a --settings file, or use the Files tab of a console.';

/** The first few items as lines, then how many more there are. */
export function firstOf<T>(items: T[], limit: number, describe: (item: T) => string, total = items.length): string[] {
  const more = total > limit ? [`  … and ${grouped(total - limit)} more; --json lists all.`] : [];
  return [...items.slice(0, limit).map((item) => `  ${describe(item)}`), ...more];
}

function findingLines(groups: FindingGroup[]): string[] {
  const describe = ({ path, member, message }: Finding): string =>
    path === "." ? message : `${path}${member ? `(${member})` : ""}: ${message}`;
  return groups.flatMap(({ severity, code, count, first }) => [
    "",
    `${severity} ${code} (${grouped(count)})`,
    ...firstOf(first, SHOWN_PER_CODE, describe, count),
  ]);
}

function reportLines(
  { dumps, carried, excluded, projects, workspace }: Report,
  { members, lines }: Totals,
  groups: FindingGroup[],
  outcome: string,
  { auto }: ReportOptions,
): string[] {
  const unrecognised = carried.filter((file) => file.unrecognised);
  const wantsDetection = !auto && groups.some(({ code }) => WANT_DETECTION.includes(code) || code === "NO_MEMBERS");

  const count = (severity: string): number =>
    groups.reduce((sum, group) => sum + (group.severity === severity ? group.count : 0), 0);
  return [
    `${counted(members, "member")} (${counted(lines, "line")})${outcome}.`,
    ...firstOf(
      dumps,
      SHOWN_DUMPS,
      (dump) => `${dump.path}: ${counted(dump.members, "member")}, ${dump.format}, ${dump.encoding}`,
    ),
    ...(projects.length > 0
      ? [`Projects: ${projects.map(({ root }) => (root === "." ? "the top folder" : root)).join(", ")}`]
      : []),
    ...(workspace ? [`Workspace: ${counted(workspace.length, "file")} added, for editors, scanners and aliases.`] : []),
    ...findingLines(groups),
    ...(unrecognised.length > 0
      ? [
          "",
          `Not recognised, and carried over (${grouped(unrecognised.length)})`,
          ...firstOf(unrecognised, SHOWN_PER_CODE, ({ path }) => path),
        ]
      : []),
    ...(wantsDetection ? ["", "To turn detection on, add --auto."] : []),
    ...(auto && groups.some(({ code }) => code === "UNRECOGNISED_DUMP") ? ["", OWN_SETTINGS] : []),
    "",
    `${counted(dumps.length, "dump")}, ${counted(carried.length, "other file")} carried over, ${grouped(excluded.length)} excluded. ${counted(count("error"), "error")}, ${counted(count("warning"), "warning")}.`,
  ];
}

function anyFails(groups: FindingGroup[], { strict }: ReportOptions): boolean {
  return groups.some(({ severity }) => severity === "error" || (strict && severity === "warning"));
}

export function hasFailed({ findings }: Report, options: ReportOptions): boolean {
  return anyFails(groupFindings(findings, 0), options);
}

function totalsOf({ members }: Report): Totals {
  let lines = 0;
  for (const member of members) lines += member.lines;
  return { members: members.length, lines };
}

/** Prints the report and sets the exit code. */
export async function printReport(
  report: Report,
  options: ReportOptions,
  outcome: string,
  totals?: Totals,
): Promise<void> {
  const groups = groupFindings(report.findings, SHOWN_PER_CODE);
  // Each piece is awaited, or a slow reader's share would pile up in memory.
  if (options.json)
    for await (const piece of textStream(jsonPieces(report)))
      await new Promise((written) => process.stdout.write(piece, written));
  else
    console.log(
      reportLines(report, totals ?? totalsOf(report), groups, outcome, options)
        .map(printable)
        .join("\n"),
    );
  process.exitCode = anyFails(groups, options) ? 1 : 0;
}
