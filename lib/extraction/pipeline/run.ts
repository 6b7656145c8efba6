import type { Sample } from "@/lib/dump/layout";
import type { Output } from "@/lib/extraction/outputs/output";
import type { correctionsOf, ExtractionPlan } from "@/lib/extraction/settings/plan";
import { type Finding, remark } from "@/lib/findings";
import type { Meter } from "@/lib/limits";
import type { PathClaims } from "./names/path-claims";
import type { Recorder } from "./recorders/records";
import type { Undecided } from "./recorders/undecided";

/** What the steps of one extraction share. */
export interface Run {
  plan: ExtractionPlan;
  output: Output;
  recorder: Recorder;
  paths: PathClaims;
  members: Meter;
  /** The delivery's bytes, and what compressed data in it gives. */
  unpacked: Meter;
  /** Lets signals and progress through, if it is time for that. */
  pauseIfDue(): Promise<void> | undefined;
  undecided: Undecided;
  corrected: ReturnType<typeof correctionsOf>;
}

/** A delivered file that is being read. */
export interface DeliveredFile extends Sample {
  path: string;
  /** The name of the archive or folder that its path starts in. */
  origin?: string | undefined;
  /** It came in a source that was added to the first. */
  followUp?: boolean;
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** Where a delivered file goes, and the findings if that is not where it came from. */
export function claimPath(run: Run, delivered: string, kind: "file" | "folder"): { path: string; findings: Finding[] } {
  const { path, respelled, numbered } = run.paths.claim(delivered, kind);
  const remarks = [
    respelled && remark("NAME_CHANGED", `Not every system can store the name ${delivered}. It was written as ${path}.`),
    numbered &&
      remark("DUPLICATE_PATH", `The path ${delivered} was already taken, ignoring case. It was written as ${path}.`),
  ];
  return { path, findings: remarks.flatMap((each) => (each ? [{ ...each, path }] : [])) };
}
