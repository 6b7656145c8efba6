import { isEbcdic } from "@/lib/dump/encodings/encodings";
import { looksBinary, looksEbcdic } from "@/lib/dump/encodings/sniff-encoding";
import { WHOLE_LINES } from "@/lib/dump/layout";
import type { MemberEnd } from "@/lib/dump/listener";
import { openSourceFile } from "@/lib/dump/open-dump";
import { sniffDescriptors } from "@/lib/dump/records/variable-records";
import { DumpSplitter } from "@/lib/dump/split-dump";
import { isXmit } from "@/lib/dump/xmit/open-xmit";
import { DEFAULT_DUMP_SETTINGS } from "@/lib/extraction/settings/default-settings";
import type { ExtractionPlan } from "@/lib/extraction/settings/plan";
import { remark } from "@/lib/findings";
import type { Content } from "@/lib/inventory/contents";
import { recordSourceFile } from "./carry-file";
import { claimPath, type DeliveredFile, type Run } from "./run";

export function isEbcdicText(head: Uint8Array): boolean {
  const start = head.subarray(0, 2048);
  // Most ASCII source has no `@`, which is the blank of EBCDIC.
  return (
    start.includes(0x40) &&
    looksEbcdic(start) &&
    !isXmit(head) &&
    (!looksBinary(start) || sniffDescriptors(head) !== undefined)
  );
}

/** A loose file has no settings, so it takes the code page that the delivery's other settings agree on. */
function codePageOf({ reading, pdsLibraries, dumps }: ExtractionPlan): string {
  const named = [reading, ...pdsLibraries, ...dumps].flatMap((each) => each?.encoding ?? []).filter(isEbcdic);
  return new Set(named).size === 1 ? (named[0] ?? "auto") : "auto";
}

/** Writes a source file that is in EBCDIC as UTF-8. One with a content is listed as a member. */
export async function convertFile(run: Run, file: DeliveredFile, content: Content | undefined): Promise<void> {
  const { output, recorder, plan } = run;
  const { path, findings } = claimPath(run, file.path, "file");
  const layout = {
    ...DEFAULT_DUMP_SETTINGS,
    ...plan.reading,
    ...WHOLE_LINES,
    banner: "",
    recordLength: "auto" as const,
    encoding: codePageOf(plan),
  };
  const copy = output.create(path, content);
  const ends: MemberEnd[] = [];
  const listener = { begin: () => {}, write: copy.write, end: (end: MemberEnd) => ends.push(end), abandon: () => {} };
  const splitter = new DumpSplitter(layout, listener, file.size, openSourceFile);
  for await (const chunk of file.chunks) splitter.push(chunk);
  const { encoding, records, remarks } = splitter.end();
  const stored = copy.close();
  const converted = remark("CONVERTED", `It was in ${encoding} (${records}), and was written as UTF-8.`);
  const told = [...findings, converted, ...(ends[0]?.remarks ?? []), ...remarks];
  if (content) return recordSourceFile(run, file, { content, stored, lines: ends[0]?.lines ?? 0 }, told);
  recorder.carried({ path, bytes: stored.bytes }, stored);
  for (const each of told) recorder.finding({ ...each, path });
}
