import { isEbcdic } from "@/lib/dump/encodings/encodings";
import { WHOLE_LINES } from "@/lib/dump/layout";
import type { MemberEnd } from "@/lib/dump/listener";
import { openSourceFile } from "@/lib/dump/open-dump";
import { isEbcdicText } from "@/lib/dump/source-text";
import type { DumpResult } from "@/lib/dump/split-dump";
import { DumpSplitter } from "@/lib/dump/split-dump";
import { DEFAULT_DUMP_SETTINGS } from "@/lib/extraction/settings/default-settings";
import type { ExtractionPlan } from "@/lib/extraction/settings/plan";
import { remark } from "@/lib/findings";
import type { Placing } from "./record-file";
import { recordFile } from "./record-file";
import { claimPath, type DeliveredFile, type Run } from "./run";

/** A loose file has no settings, so it takes the delivery's code page, or else the one that its other settings agree on. */
export function codePageOf({ codePage, reading, pdsLibraries, dumps }: ExtractionPlan): string {
  if (codePage) return codePage;
  const named = [reading, ...pdsLibraries, ...dumps].flatMap((each) => each?.encoding ?? []).filter(isEbcdic);
  return new Set(named).size === 1 ? (named[0] ?? "auto") : "auto";
}

/** Takes a loose file's bytes, and hands on its lines as UTF-8. */
export function readLines(
  { plan }: Run,
  file: DeliveredFile,
  write: (text: Uint8Array) => void,
): { push(chunk: Uint8Array): void; end(): DumpResult & { lines: number } } {
  const encoding = isEbcdicText(file.head) ? codePageOf(plan) : "auto";
  const layout = {
    ...DEFAULT_DUMP_SETTINGS,
    ...plan.reading,
    ...WHOLE_LINES,
    banner: "",
    recordLength: "auto" as const,
    encoding,
  };
  const ends: MemberEnd[] = [];
  const listener = { begin: () => {}, write, end: (end: MemberEnd) => ends.push(end), abandon: () => {} };
  const splitter = new DumpSplitter(layout, listener, file.size, openSourceFile);
  return {
    push: (chunk) => splitter.push(chunk),
    end: () => {
      const result = splitter.end();
      return { ...result, lines: ends[0]?.lines ?? 0, remarks: [...(ends[0]?.remarks ?? []), ...result.remarks] };
    },
  };
}

/** A loose file has no library. */
const SET_ENCODING = /set the library's encoding\.$/;

/** Writes a source file that is in EBCDIC as UTF-8. */
export async function convertFile(run: Run, file: DeliveredFile, placing: Placing): Promise<void> {
  const { path, findings } = claimPath(run, placing.path ?? file.path, "file");
  const copy = run.output.create(path, placing.content);
  const reader = readLines(run, file, copy.write);
  for await (const chunk of file.chunks) reader.push(chunk);
  const { encoding, records, remarks, lines } = reader.end();
  const converted = remark("CONVERTED", `It was read as ${encoding} (${records}), and was written as UTF-8.`);
  const told = remarks.map((each) => ({
    ...each,
    message: each.message.replace(SET_ENCODING, "set the delivery's code page."),
  }));
  recordFile(
    run,
    file,
    { ...placing, notes: [...findings, converted, ...(placing.notes ?? []), ...told] },
    copy.close(),
    lines,
  );
}
