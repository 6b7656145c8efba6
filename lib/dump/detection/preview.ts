import { type DumpLayout, Enough, HEAD_BYTES, type Sample } from "@/lib/dump/layout";
import type { LineRole, MemberEnd, MemberStart } from "@/lib/dump/listener";
import type { DumpResult } from "@/lib/dump/opener";
import { DumpSplitter } from "@/lib/dump/split-dump";

/** So much of what a sample unpacks to is read. */
const MOST_UNPACKED = 3 * HEAD_BYTES;

export interface PreviewMember extends MemberStart, MemberEnd {
  /** Its first bytes, as they would be written. */
  bytes: Uint8Array;
}

export interface Preview extends DumpResult {
  lines: { text: string; role: LineRole }[];
  members: PreviewMember[];
  /** It shows all of the dump. */
  whole: boolean;
}

/** Runs the splitter on a sample, in memory. */
export function previewDump({ head, size, records, ...sample }: Sample, layout: DumpLayout): Preview {
  const lines: Preview["lines"] = [];
  const members: PreviewMember[] = [];
  let open: MemberStart & { bytes?: Uint8Array } = { name: "", line: 0 };
  let unpacked = 0;
  const splitter = new DumpSplitter(
    { ...layout, records, nested: true },
    {
      begin: (start) => {
        open = { ...start };
      },
      write: (bytes) => {
        open.bytes ??= bytes.slice();
      },
      end: (end) => members.push({ bytes: new Uint8Array(), ...open, ...end }),
      abandon: () => {},
      unpacked: (bytes) => {
        unpacked += bytes;
        if (unpacked > MOST_UNPACKED) throw new Enough();
      },
      line: (text, role) => lines.push({ text, role }),
    },
    size,
  );
  splitter.push(head);
  const result = splitter.end(sample.whole);
  const whole = sample.whole && unpacked <= MOST_UNPACKED;
  // The last member of a sample is short because the sample is.
  const last = members.at(-1);
  if (last && !whole) last.remarks = last.remarks.filter(({ code }) => code !== "LINE_COUNT_DIFFERS");
  return { ...result, lines, members, whole };
}
