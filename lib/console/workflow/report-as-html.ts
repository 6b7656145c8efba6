import { sourceLabel } from "@/lib/console/versions/version";
import type { DumpSettings } from "@/lib/extraction/settings/settings";
import { CHANGES } from "@/lib/inventory/compare";
import { contentLabel } from "@/lib/inventory/contents";
import { FAMILIES } from "@/lib/inventory/languages/language";
import { contentInWords } from "@/lib/inventory/library-content";
import { blocksInWords, completeShare } from "@/lib/inventory/references/completeness";
import { keyOf, type Named } from "@/lib/inventory/references/reference";
import { counted, grouped } from "@/lib/words";
import type { DeliveryReport } from "./delivery-report";
import { OUTCOMES } from "./verdict";

const STYLE = `:root{color-scheme:light dark}body{font:14px/1.45 system-ui,sans-serif;margin:2rem auto;padding:0 1rem;max-width:80rem}
h2{margin:1.6em 0 .4em;font-size:1.15rem}table{border-collapse:collapse;width:100%}th{text-align:left}
td,th{border-bottom:1px solid #8884;padding:.3em 1em .3em 0;vertical-align:top}td{white-space:pre-wrap;overflow-wrap:break-word}`;

const SETTINGS = [
  "Library content",
  "Banner prefix",
  "Left margin",
  "Line maxLength",
  "Encoding",
  "Record length",
  "Trailing blanks",
];

const escaped = (value: unknown): string =>
  String(value ?? "").replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
const moment = (date: Date): string => `${date.toISOString().slice(0, 16).replace("T", " ")} UTC`;

function settingsCells(settings: DumpSettings): unknown[] {
  const { banner, leftMargin, lineMaxLength, encoding, recordLength, keepTrailingBlanks } = settings;
  return [
    contentInWords(settings),
    banner,
    leftMargin,
    lineMaxLength,
    encoding,
    recordLength,
    keepTrailingBlanks ? "kept" : "trimmed",
  ];
}

async function* table<Row>(
  title: string,
  headers: string[],
  rows: Iterable<Row> | AsyncIterable<Row>,
  cells: (row: Row) => unknown[],
): AsyncGenerator<string> {
  const line = (tag: string, values: unknown[]): string =>
    `<tr>${values.map((value) => `<${tag}>${escaped(value)}</${tag}>`).join("")}</tr>\n`;
  let empty = true;
  yield `<h2>${escaped(title)}</h2>\n`;
  for await (const row of rows) {
    if (empty) yield `<table>${headers.length > 0 ? line("th", headers) : ""}`;
    empty = false;
    yield line("td", cells(row));
  }
  yield empty ? "<p>None.</p>\n" : "</table>\n";
}

function overview({ version, decision, verdict, sources, settings }: DeliveryReport): unknown[][] {
  const { comparison, completeness, missingChange } = verdict;
  const names = (needs: Named[]): string => needs.map(keyOf).join(", ") || "nothing";
  return [
    [
      "Verdict",
      [
        `${OUTCOMES[verdict.outcome].label}: ${counted(verdict.errors, "error")}, ${counted(verdict.warnings, "warning")}`,
        ...verdict.reasons.map(({ text }) => text),
      ].join("\n"),
    ],
    ["Date", version.date],
    ["State", version.current ? `${version.state}, current` : version.state],
    ...(decision
      ? [
          ["Decided", `${moment(decision.at)} by ${decision.by}`],
          ["Comment", decision.comment],
        ]
      : []),
    ["Extracted", moment(version.extractedAt)],
    ["Detection", settings.auto ? "On" : "Off"],
    ["Sources", sources.map(sourceLabel).join("\n")],
    ...(comparison
      ? [
          [
            `Compared with ${comparison.base.name}`,
            CHANGES.map((kind) => `${grouped(comparison.counts[kind])} ${kind}`).join(", "),
          ],
        ]
      : []),
    [
      "Completeness",
      completeness
        ? `${completeness.text}${completeness.programs > 0 ? ` ${completeShare(completeness)} of the programs that were scanned have all their copybooks.` : ""}`
        : "Not known",
    ],
    ...(missingChange
      ? [
          ["Became missing", names(missingChange.becameMissing)],
          ["Resolved", names(missingChange.resolved)],
          ["No longer referred to", names(missingChange.unneeded)],
        ]
      : []),
    ...(comparison?.drops.map((drop) => ["Sharp drop", drop]) ?? []),
  ];
}

/** One file that needs nothing else, and runs nothing. */
export async function* reportAsHtml(report: DeliveryReport): AsyncGenerator<string> {
  const { settings } = report;
  const title = escaped(`Delivery report: ${report.application}, ${report.version.name}`);
  yield `<!doctype html>\n<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title><style>${STYLE}</style>\n<h1>${title}</h1>\n`;
  yield* table("Overview", [], overview(report), (row) => row);
  yield* table("Content", ["Content", "Members", "Lines"], report.contents, ({ content, members, lines }) => [
    contentLabel(content),
    grouped(members),
    grouped(lines),
  ]);
  yield* table(
    "Scanned for references",
    ["Content", "Scanned", "Not scanned"],
    report.verdict.completeness?.coverage ?? [],
    ({ content, scanned, notScanned }) => [contentLabel(content), grouped(scanned), grouped(notScanned)],
  );
  yield* table("Missing", ["Kind", "Name", "Members that need it", "Blocks"], report.missing, (need) => [
    need.kind,
    need.name,
    need.users,
    blocksInWords(need),
  ]);
  yield* table(
    "Unresolved",
    ["Kind", "Variable or symbol", "Members that have it"],
    report.unresolved,
    ({ kind, name, users }) => [kind, name, users],
  );
  yield* table("Supplied by others", ["Kind", "Name", "By"], report.supplied, ({ kind, name, by }) => [kind, name, by]);
  yield* table("Projects", ["Root", ...FAMILIES], report.projects, ({ root, members }) => [
    root,
    ...FAMILIES.map((family) => grouped(members[family])),
  ]);
  yield* table("Findings", ["Severity", "Code", "File", "Member", "Message"], report.findings, (row) => [
    row.severity,
    row.code,
    row.path,
    row.member,
    row.message,
  ]);
  yield* table("Dumps", ["Dump", "Members", "Read as", ...SETTINGS], report.dumps, (dump) => [
    dump.path,
    dump.members,
    `${dump.format}, ${dump.encoding}, ${dump.records}`,
    ...settingsCells(dump.settings),
  ]);
  yield* table("Libraries at the time", ["Library extension", ...SETTINGS], settings.pdsLibraries, (library) => [
    library.libraryExtension,
    ...settingsCells(library),
  ]);
  yield* table(
    "Exclusion patterns and projects left out",
    [],
    [...settings.exclude, ...(settings.omitted ?? [])],
    (pattern) => [pattern],
  );
  yield* table(
    "Contents set by hand",
    ["File", "Member", "Content"],
    settings.contents ?? [],
    ({ path, member, content }) => [path, member, content === "none" ? "No source" : contentLabel(content)],
  );
  yield* table("Excluded", ["File", "Reason"], report.excluded, ({ path, reason }) => [path, reason]);
  yield* table("Files", ["Path", "Content", "Bytes", "SHA-256"], report.files, ({ path, content, bytes, sha256 }) => [
    path,
    content && contentLabel(content),
    bytes,
    sha256,
  ]);
  yield "</html>\n";
}
