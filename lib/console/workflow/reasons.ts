import type { FindingCode } from "@/lib/findings";
import { FINDINGS, SEVERITIES, UNREAD } from "@/lib/findings";
import type { Comparison } from "@/lib/inventory/compare";
import { CHANGES } from "@/lib/inventory/compare";
import type { Completeness, MissingChange } from "@/lib/inventory/references/completeness";
import { completenessInWords } from "@/lib/inventory/references/completeness";
import { SCANNERS } from "@/lib/inventory/references/inventory";
import type { Summary } from "@/lib/store/rows/summarize";
import { counted, grouped } from "@/lib/words";
import type { Assessment, Reason } from "./verdict";
import { REASON_KINDS } from "./verdict";

export interface Evidence {
  summary: Summary;
  completeness: Completeness | undefined;
  missingChange: MissingChange | undefined;
  comparison: (Omit<Comparison, "changes"> & { base: { id: number; name: string; current: boolean } }) | undefined;
}

type Counts = Summary["findings"];
type Maybe = Reason | false | undefined;

const NAMED = 3;

const total = (counts: Counts): number => counts.reduce((sum, { count }) => sum + count, 0);

/** The commonest kinds, as in "lines cut (12), repeated member (2)". */
function kindsOf(counts: Counts): string {
  const first = counts.toSorted((a, b) => b.count - a.count).slice(0, NAMED);
  const words = first.map(
    ({ code, count }) => FINDINGS[code].title.toLowerCase() + (counts.length > 1 ? ` (${grouped(count)})` : ""),
  );
  return words.join(", ") + (counts.length > NAMED ? " and others" : "");
}

function onFiles({ members, findings, unrecognised, carried }: Summary): Maybe[] {
  const unread = findings.filter(({ code }) => UNREAD.includes(code));
  return [
    members === 0 && { kind: "no-members", severity: "error", text: "No member was found.", page: "files" },
    unread.length > 0 && {
      kind: "unread",
      severity: unread.some(({ severity }) => severity === "error") ? "error" : "warning",
      text: `${counted(total(unread), "file was", "files were")} not read, or only in part: ${kindsOf(unread)}.`,
      page: "files?show=unread",
    },
    unrecognised === undefined
      ? carried > 0 && {
          kind: "unrecognised",
          severity: "info",
          text: `An earlier release carried over ${counted(carried, "file")} without looking for source in them.`,
          page: "files?show=carried",
        }
      : unrecognised > 0 && {
          kind: "unrecognised",
          severity: "warning",
          text: `${counted(unrecognised, "file was", "files were")} not recognised, and may hold source.`,
          page: "files?show=unrecognised",
        },
  ];
}

function onFindings({ findings }: Summary): Maybe[] {
  const rest = findings.filter(({ code }) => !UNREAD.includes(code) && code !== "NO_MEMBERS");
  const graded = (severity: "error" | "warning"): Maybe => {
    const counts = rest.filter((each) => each.severity === severity);
    const text = `${counted(total(counts), severity)}: ${kindsOf(counts)}.`;
    return counts.length > 0 && { kind: `${severity}s`, severity, text, page: `findings?severity=${severity}` };
  };
  const noted = (kind: Reason["kind"], code: FindingCode, words: (count: number) => string): Maybe => {
    const count = total(rest.filter((each) => each.code === code));
    return count > 0 && { kind, severity: "info", text: words(count), page: `findings?code=${code}` };
  };
  return [
    graded("error"),
    graded("warning"),
    noted(
      "followed",
      "SETTINGS_FOLLOWED",
      (count) => `Your settings followed ${counted(count, "file or folder", "files or folders")} to a new name.`,
    ),
    noted(
      "unused-settings",
      "UNUSED_SETTINGS",
      (count) =>
        `${counted(count, "file with settings of its own is", "files with settings of their own are")} not in this delivery.`,
    ),
  ];
}

function onCompleteness({ summary, completeness, missingChange }: Evidence): Maybe[] {
  const reason = { severity: "warning", page: "completeness" } as const;
  if (summary.members === 0) return [];
  if (!completeness) return [{ ...reason, kind: "unchecked", text: "What is missing has not been checked yet." }];
  const { missing, verdict } = completeness;
  if (verdict !== "incomplete")
    return [verdict === "unknown" && { ...reason, kind: "unchecked", text: completenessInWords(completeness) }];
  const fresh = missingChange?.becameMissing.length ?? 0;
  const names =
    missing
      .slice(0, NAMED)
      .map(({ name }) => name)
      .join(", ") + (missing.length > NAMED ? " and others" : "");
  const count = `${counted(missing.length, "name is", "names are")} missing: ${names}.`;
  const text = [
    count,
    missing.length === 1
      ? "The source needs it, but it was not sent."
      : "The source needs them, but they were not sent.",
    fresh > 0 && `${grouped(fresh)} became missing with this version.`,
    completeness.scanners < SCANNERS && "An earlier release checked this version, so there may be more.",
  ]
    .filter(Boolean)
    .join(" ");
  return [{ ...reason, kind: "missing", text }];
}

function onChanges({ comparison }: Evidence): Maybe[] {
  if (!comparison) return [];
  const { base, counts, drops } = comparison;
  const against = `against ${base.name}${base.current ? ", the current version" : ""}`;
  const changes = CHANGES.filter((kind) => counts[kind] > 0).map((kind) => `${grouped(counts[kind])} ${kind}`);
  const page = `compare?with=${base.id}`;
  return [
    drops.length > 0 && {
      kind: "drop",
      severity: "warning",
      text: `A sharp drop ${against}. ${drops.slice(-NAMED).join(" ")}`,
      page: `${page}&kind=removed`,
    },
    changes.length > 0 && {
      kind: "changes",
      severity: "info",
      text: `Members ${against}: ${changes.join(", ")}.`,
      page,
    },
  ];
}

/** The outcome follows from the reasons, so that there is none without one. */
export function assess(evidence: Evidence): Assessment {
  const { summary, completeness } = evidence;
  const rank = ({ severity, kind }: Reason): number =>
    SEVERITIES.indexOf(severity) * REASON_KINDS.length + REASON_KINDS.indexOf(kind);
  const reasons = [...onFiles(summary), ...onFindings(summary), ...onCompleteness(evidence), ...onChanges(evidence)]
    .flatMap((each) => each || [])
    .sort((a, b) => rank(a) - rank(b));
  const gravest = reasons[0]?.severity;
  const { verdict = "unknown", missing = [] } = completeness ?? {};
  return {
    outcome: gravest === "error" ? "unfit" : gravest === "warning" ? "doubtful" : "fit",
    reasons,
    members: summary.members,
    missing: verdict === "unknown" ? undefined : missing.length,
  };
}
