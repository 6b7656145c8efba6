import type { DumpLayout } from "@/lib/dump/layout";
import type { LineRole, MemberEnd, MemberStart } from "@/lib/dump/listener";
import { type DumpResult, DumpSplitter } from "@/lib/dump/split-dump";

/** The start of a file. */
export interface Sample {
  head: Uint8Array;
  /** `head` is all of it. */
  whole: boolean;
  size: number | undefined;
}

export interface PreviewMember extends MemberStart, MemberEnd {
  /** Its first bytes, as they would be written. */
  bytes: Uint8Array;
}

export interface Preview extends DumpResult {
  lines: { text: string; role: LineRole }[];
  members: PreviewMember[];
}

/** Runs the splitter on a sample, in memory. */
export function previewDump({ head, whole, size }: Sample, layout: DumpLayout): Preview {
  const lines: Preview["lines"] = [];
  const members: PreviewMember[] = [];
  let open: MemberStart & { bytes?: Uint8Array } = { name: "", line: 0 };
  const splitter = new DumpSplitter(
    layout,
    {
      begin: (start) => {
        open = { ...start };
      },
      write: (bytes) => {
        open.bytes ??= bytes.slice();
      },
      end: (end) => members.push({ bytes: new Uint8Array(), ...open, ...end }),
      abandon: () => {},
      line: (text, role) => lines.push({ text, role }),
    },
    size,
  );
  splitter.push(head);
  const result = splitter.end(whole);
  // The last member of a sample is short because the sample is.
  const last = members.at(-1);
  if (last && !whole) last.remarks = last.remarks.filter(({ code }) => code !== "LINE_COUNT_DIFFERS");
  return { ...result, lines, members };
}
