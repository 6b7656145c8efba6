import { isEbcdic } from "@/lib/dump/encodings/encodings";
import { WHOLE_LINES } from "@/lib/dump/layout";
import type { MemberEnd } from "@/lib/dump/listener";
import { openSourceFile } from "@/lib/dump/open-dump";
import type { DumpResult } from "@/lib/dump/opener";
import { isEbcdicText } from "@/lib/dump/source-text";
import { DumpSplitter } from "@/lib/dump/split-dump";
import { DEFAULT_DUMP_SETTINGS } from "@/lib/extraction/settings/default-settings";
import type { ExtractionPlan } from "@/lib/extraction/settings/plan";
import type { DeliveredFile, Run } from "./run";

/** A loose file has no settings, so it takes the delivery's code page, or else the one that its other settings agree on. */
export function codePageOf({ codePage, reading, pdsLibraries, dumps }: ExtractionPlan): string {
  if (codePage) return codePage;
  const named = [reading, ...pdsLibraries, ...dumps].flatMap((each) => each?.encoding ?? []).filter(isEbcdic);
  return new Set(named).size === 1 ? (named[0] ?? "auto") : "auto";
}

/** Takes a loose file's bytes, and hands on its lines as UTF-8. */
export function readLines(
  { plan, unpacked }: Run,
  file: DeliveredFile,
  write: (text: Uint8Array) => void,
): { push(chunk: Uint8Array): void; end(): DumpResult & { lines: number } } {
  const encoding = isEbcdicText(file.head, file.records) ? codePageOf(plan) : "auto";
  const layout = {
    ...DEFAULT_DUMP_SETTINGS,
    ...plan.reading,
    ...WHOLE_LINES,
    banner: "",
    recordLength: plan.reading?.recordLength ?? "auto",
    records: file.records,
    encoding,
  };
  const ends: MemberEnd[] = [];
  const listener = {
    begin: () => {},
    write,
    end: (end: MemberEnd) => ends.push(end),
    abandon: () => {},
    unpacked: (bytes: number) => unpacked.add(bytes, file.path),
  };
  const splitter = new DumpSplitter(layout, listener, file.size, openSourceFile);
  return {
    push: (chunk) => splitter.push(chunk),
    end: () => {
      const result = splitter.end();
      return { ...result, lines: ends[0]?.lines ?? 0, remarks: [...(ends[0]?.remarks ?? []), ...result.remarks] };
    },
  };
}
