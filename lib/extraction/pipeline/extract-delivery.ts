import { setImmediate } from "node:timers/promises";
import { HEAD_BYTES } from "@/lib/dump/layout";
import { PdsError } from "@/lib/errors";
import type { Output } from "@/lib/extraction/outputs/output";
import { exclusionsOf } from "@/lib/extraction/settings/exclusions";
import type { ExtractionPlan } from "@/lib/extraction/settings/plan";
import { correctionsOf } from "@/lib/extraction/settings/plan";
import { remark } from "@/lib/findings";
import type { Discovery } from "@/lib/inventory/projects";
import { limitOf, Meter, overLimit } from "@/lib/limits";
import type { Entry, NamedSource } from "@/lib/sources/entry";
import { peek } from "@/lib/sources/peek";
import { quoted } from "@/lib/words";
import { carryFile } from "./carry-file";
import { extractDataSet } from "./extract-data-set";
import { extractFile } from "./extract-file";
import { filesOf } from "./files-of";
import { keepHeapLean } from "./lean-heap";
import { PathClaims } from "./names/path-claims";
import type { Recorder } from "./recorders/records";
import { Survey } from "./recorders/survey";
import { Undecided } from "./recorders/undecided";
import type { Run } from "./run";

const PAUSE_EVERY_MS = 100;

export interface Progress {
  /** The file being read. */
  file: string;
  members: number;
  /** Bytes read so far, unpacked. */
  bytes: number;
}

export interface ExtractOptions {
  sources: NamedSource[];
  plan: ExtractionPlan;
  output: Output;
  recorder: Recorder;
  signal?: AbortSignal;
  /** Awaited about ten times a second. */
  onProgress?: (progress: Progress) => void | Promise<void>;
}

function pathLimits(): (path: string) => void {
  const [length, depth] = [limitOf("PDS_MAX_PATH_LENGTH"), limitOf("PDS_MAX_PATH_DEPTH")];
  return (path) => {
    if (path.length > length) throw overLimit("PDS_MAX_PATH_LENGTH", quoted(path));
    if (path.split("/").length > depth) throw overLimit("PDS_MAX_PATH_DEPTH", quoted(path));
  };
}

/** The one pipeline: every file of the sources is extracted, carried over or excluded, and the recorder hears which. */
export async function extractDelivery({
  sources,
  plan,
  output,
  recorder,
  signal,
  onProgress,
}: ExtractOptions): Promise<Discovery> {
  const progress = { file: "", bytes: 0 };
  const survey = new Survey(recorder, plan);
  const undecided = new Undecided(survey, output);
  const run: Run = {
    plan,
    output,
    recorder: undecided,
    undecided,
    paths: new PathClaims(),
    members: new Meter("PDS_MAX_MEMBERS"),
    corrected: correctionsOf(plan),
    unpacked: new Meter("PDS_MAX_UNPACKED_BYTES"),
    pauseIfDue,
  };
  const checkPath = pathLimits();
  const exclusion = exclusionsOf(plan);

  let nextPause = 0;
  // Small files are read and written without the event loop turning, and signals would go unheard.
  async function pause(): Promise<void> {
    keepHeapLean(run.paths.size);
    await onProgress?.({ ...progress, members: survey.members });
    await setImmediate();
    if (signal?.aborted) throw new PdsError("CANCELLED", "The extraction was cancelled.");
    nextPause = performance.now() + PAUSE_EVERY_MS;
  }
  function pauseIfDue(): Promise<void> | undefined {
    return performance.now() >= nextPause ? pause() : undefined;
  }

  async function* watched(entry: Entry): AsyncGenerator<Uint8Array> {
    for await (const chunk of entry.chunks()) {
      run.unpacked.add(chunk.length, entry.path);
      progress.bytes += chunk.length;
      yield chunk;
      if (performance.now() >= nextPause) await pause();
    }
  }

  for (const source of sources) {
    const entries = new Meter("PDS_MAX_ENTRIES");
    for await (const entry of filesOf(source, plan, { onRead: pauseIfDue })) {
      const { path, size } = entry;
      entries.add(1, "The delivery");
      progress.file = path;
      if (performance.now() >= nextPause) await pause();
      const excluded = exclusion(path);
      if (excluded) {
        recorder.excluded({ path, reason: excluded.reason });
      } else if (entry.kind === "link") {
        recorder.excluded({ path, reason: "Not an ordinary file" });
        const message =
          "It is a link or a special file, and was not followed. If it is needed, deliver the file itself.";
        recorder.finding({ ...remark("LINK_SKIPPED", message), path });
      } else if (entry.kind === "archive") {
        survey.opened(path);
        if (entry.fault) recorder.finding({ ...entry.fault, path });
      } else {
        checkPath(path);
        const followUp = source !== sources[0];
        const { fault, dataSet } = entry;
        const { head, whole, chunks } = await peek(watched(entry), HEAD_BYTES, size);
        const file = { path, size, origin: source.name, followUp, records: dataSet?.records, head, whole, chunks };
        if (fault) await carryFile(run, file, { notes: [fault] });
        else await (dataSet ? extractDataSet(run, file, dataSet.tape) : extractFile(run, file));
      }
    }
  }
  await undecided.settle(pauseIfDue);
  const discovery = survey.finish();
  await pause();
  return discovery;
}
