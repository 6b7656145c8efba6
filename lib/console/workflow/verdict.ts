import type { Severity } from "@/lib/findings";

/** A version's verdict, as use cases and screens see it. This file imports no server code. */

export const OUTCOME_IDS = ["fit", "doubtful", "unfit"] as const;
export type Outcome = (typeof OUTCOME_IDS)[number];

export const OUTCOMES: Record<Outcome, { label: string; severity: "success" | "warning" | "error" }> = {
  fit: { label: "Ready", severity: "success" },
  doubtful: { label: "Needs attention", severity: "warning" },
  unfit: { label: "Not usable", severity: "error" },
};

export const REASON_KINDS = [
  "no-members",
  "unread",
  "errors",
  "drop",
  "missing",
  "unchecked",
  "unrecognised",
  "warnings",
  "changes",
  "followed",
  "unused-settings",
] as const;

export interface Reason {
  kind: (typeof REASON_KINDS)[number];
  /** An error makes a version unfit, and a warning doubtful. */
  severity: Severity;
  text: string;
  /** The version's page on which to mend it or see it, with its query. */
  page: string;
}

/** The verdict in short. */
export interface Assessment {
  outcome: Outcome;
  /** The gravest first. */
  reasons: Reason[];
  members: number;
  /** How many names. Absent where that is not known. */
  missing: number | undefined;
}

/** The reasons for which accepting would take much of the deployed source away, or deploy none. */
export const lossesIn = ({ reasons }: Pick<Assessment, "reasons">): Reason[] =>
  reasons.filter(({ kind }) => kind === "no-members" || kind === "drop");
