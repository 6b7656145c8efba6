/** The forms of records that a file shows by its own bytes: how each is told, read and called. */
import { Damage, type RecordReader, type Records } from "@/lib/dump/layout";
import type { PlainRuns } from "@/lib/dump/lines/plain-runs";
import { bytesOf } from "./byte-window";
import { FixedRecords } from "./fixed-records";
import { isPacked, PackedRecords } from "./packed-records";
import type { TextSink } from "./record-list";
import { CountedRecords, DescribedLines, FtpBlocks, FtpRecords } from "./transferred-records";
import { descriptorLength, sniffDescriptors, VariableRecords } from "./variable-records";

export function createRecordReader(
  records: Records,
  sink: TextSink,
  { unpacked, runs }: { unpacked?: ((bytes: number) => void) | undefined; runs?: PlainRuns | undefined } = {},
): RecordReader {
  switch (records.kind) {
    case "fixed":
      return new FixedRecords(records.length, sink, runs);
    case "rdw":
    case "bdw":
      return new VariableRecords(records.kind === "bdw", sink, runs);
    case "rdw-lines":
      return new DescribedLines(records.lineEnd, sink, runs);
    case "counted":
      return new CountedRecords(sink, runs);
    case "ftp-block":
      return new FtpBlocks(sink);
    case "ftp-record":
      return new FtpRecords(sink);
    case "packed":
      return new PackedRecords(sink, unpacked);
  }
}

const WORDS = {
  rdw: "variable (RDW)",
  bdw: "variable, blocked (BDW and RDW)",
  "rdw-lines": "variable (RDW and line end)",
  counted: "variable (record mode)",
  "ftp-block": "FTP block mode",
  "ftp-record": "FTP record structure",
  packed: "ISPF-packed",
};

export const recordsInWords = (records: Records): string =>
  records.kind === "fixed" ? `fixed, ${records.length} bytes` : WORDS[records.kind];

const OPENING_BYTES = 8 * 1024;

export interface Opening {
  /** The first records, joined. */
  bytes: Uint8Array;
  /** The records that hold anything. */
  count: number;
  /** All that was given is whole records. */
  exact: boolean;
}

/** Reads the first few thousand bytes of records. */
export function openingOf(head: Uint8Array, records: Records): Opening {
  const bytes = new Uint8Array(OPENING_BYTES);
  let [used, count, exact] = [0, 0, false];
  const reader = createRecordReader(records, {
    record: (view, start, end) => {
      const length = Math.min(end - start, OPENING_BYTES - used);
      bytes.set(bytesOf(view, start, start + length), used);
      used += length;
      if (end > start) count++;
    },
  });
  try {
    let at = 0;
    for (; at < head.length && used < OPENING_BYTES; at += 512) reader.push(head.subarray(at, at + 512));
    if (at >= head.length) reader.end();
    exact = at >= head.length;
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
  }
  return { bytes: bytes.subarray(0, used), count, exact };
}

const LINE_ENDS = [[0x0d, 0x0a], [0x0d, 0x25], [0x0d, 0x15], [0x0a], [0x25], [0x15]];

/** The transfers that a file's first bytes allow. Text allows none, so it costs next to nothing. */
function candidates(head: Uint8Array): Records[] {
  const found: Records[] = [];
  const described = descriptorLength(head, 0);
  const lineEnd = described > 0 && LINE_ENDS.find((end) => end.every((byte, at) => head[described + at] === byte));
  if (lineEnd) found.push({ kind: "rdw-lines", lineEnd });
  if (head[0] === 0 && head[1] === 0) found.push({ kind: "counted" });
  if (head[0] === 0 || head[0] === 0x80 || head[0] === 0xc0) found.push({ kind: "ftp-block" });
  const mark = head.subarray(0, 4096).indexOf(0xff);
  if (mark >= 0 && [1, 3, 0xff].includes(head[mark + 1] ?? 0)) found.push({ kind: "ftp-record" });
  return found;
}

/** The form of a file whose records are marked out, or nothing for lines and fixed records. */
export function sniffRecords(head: Uint8Array): Records | undefined {
  if (isPacked(head)) return { kind: "packed" };
  const holds = (records: Records): boolean => {
    const { count, exact, bytes } = openingOf(head, records);
    return count >= (exact ? 1 : 4) || (count > 1 && bytes.length === OPENING_BYTES);
  };
  const descriptors = sniffDescriptors(head);
  return descriptors ? { kind: descriptors } : candidates(head).find(holds);
}
