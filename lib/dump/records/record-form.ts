import { markedEncoding } from "@/lib/byte-order-mark";
import { encodeSingleByte, tableOf } from "@/lib/dump/encodings/code-pages";
import { isEbcdic, kindOf } from "@/lib/dump/encodings/encodings";
import { createLineDecoder, decodeUtf8, type LineDecoder, type LineReceiver } from "@/lib/dump/encodings/line-decoder";
import type { SniffedEncoding } from "@/lib/dump/encodings/sniff-encoding";
import { byteCounts, sniffEncoding } from "@/lib/dump/encodings/sniff-encoding";
import type { ByteReader, DumpLayout } from "@/lib/dump/layout";
import type { PlainRuns } from "@/lib/dump/lines/plain-runs";
import { offsetsOf } from "./byte-window";
import { FixedRecords } from "./fixed-records";
import { findRecordLength } from "./record-length";
import { AsciiLines, EBCDIC_LF, EBCDIC_NL, EbcdicLines, type LineEnds, Utf16Text } from "./text-lines";
import { sniffDescriptors, VariableRecords } from "./variable-records";

export type Framing = { reason: string } & (
  | { kind: "lines"; ends: LineEnds }
  | { kind: "fixed"; length: number }
  | { kind: "rdw" | "bdw" }
);

/** How a file's bytes make lines. */
export interface RecordForm extends SniffedEncoding {
  framing: Framing;
}

export interface FormHints extends Pick<DumpLayout, "encoding" | "recordLength"> {
  /** Banner prefixes that the file may hold. */
  banners: string[];
  size: number | undefined;
}

function chooseEncoding(head: Uint8Array, named: string): SniffedEncoding {
  // The mark is the file's own word, so it counts for more than a setting made for many files.
  if (named === "auto" || markedEncoding(head)) return sniffEncoding(head);
  return { encoding: named, assumed: false, reason: "The settings name it." };
}

function sniffLineEnds(head: Uint8Array, counts: Uint32Array, { encoding, assumed }: SniffedEncoding): LineEnds {
  const feeds = counts[0x0a] ?? 0;
  const doubledCr = feeds > 1 && offsetsOf(head, Uint8Array.of(0x0d, 0x0d, 0x0a)).length === feeds;
  const kind = kindOf(encoding);
  const mostlyNel = (counts[0x85] ?? 0) > feeds + (counts[0x0d] ?? 0);
  if (kind === "single-byte") return { doubledCr, nel: mostlyNel || encoding.startsWith("iso") ? "byte" : "none" };
  if (kind === "multi-byte") return { doubledCr, nel: "none" };
  const eightBit = assumed && mostlyNel && decodeUtf8(head.subarray(0, head.lastIndexOf(0x20) + 1)) === undefined;
  return { doubledCr, nel: eightBit && counts[0x85] !== counts[0xc2] ? "byte" : "utf-8" };
}

function sniffFraming(head: Uint8Array, sniffed: SniffedEncoding, hints: FormHints): Framing {
  const { encoding } = sniffed;
  const counts = byteCounts(head);
  const ends = sniffLineEnds(head, counts, sniffed);
  const lines: Framing = { kind: "lines", ends, reason: "Its lines have line ends." };
  if (kindOf(encoding) === "utf-16") return lines;
  const descriptors = sniffDescriptors(head);
  if (descriptors) return { kind: descriptors, reason: "Each record starts with a descriptor word." };

  const ebcdic = isEbcdic(encoding);
  const endBytes = ebcdic ? [EBCDIC_NL, EBCDIC_LF, 0x0d] : [0x0a, 0x0d, ...(ends.nel === "none" ? [] : [0x85])];
  const lineEnds = endBytes.reduce((sum, byte) => sum + (counts[byte] ?? 0), 0);
  // Records may hold the odd line-end byte as data, but not in the first of them, and not in most.
  const fits = (length: number): boolean =>
    lineEnds * 2 <= head.length / length && !head.subarray(0, length).some((byte) => endBytes.includes(byte));
  if (hints.recordLength !== "auto") {
    const length = hints.recordLength;
    return fits(length) ? { kind: "fixed", length, reason: "The settings name it." } : lines;
  }
  if (!fits(72)) return lines;
  const table = tableOf(ebcdic ? encoding : "iso-8859-1");
  const found = findRecordLength(head, {
    blank: table.indexOf(" "),
    banners: hints.banners.map((banner) => encodeSingleByte(banner.trim(), table)),
    stackerCodes: encodeSingleByte("VW", table),
    size: hints.size,
  });
  // Long lines of text can line up by chance. Their line ends then give them away: the text ends with one.
  const ragged = lineEnds > 1 && found !== undefined && hints.size !== undefined && hints.size % found.length !== 0;
  return found && fits(found.length) && !(ragged && !ebcdic) ? { kind: "fixed", ...found } : lines;
}

/** A line end or an end-of-file mark that was appended to a file says nothing about its records. */
function withoutAppended(head: Uint8Array, size: number | undefined): Uint8Array {
  if (size !== head.length || sniffDescriptors(head)) return head;
  const end = head.findLastIndex((byte) => byte !== 0x1a && byte !== 0x0a && byte !== 0x0d) + 1;
  return head.subarray(0, end).some((byte) => byte === 0x0a || byte === 0x0d) ? head : head.subarray(0, end);
}

export function sniffRecordForm(head: Uint8Array, hints: FormHints): RecordForm {
  const sniffed = chooseEncoding(head, hints.encoding);
  const body = withoutAppended(head, hints.size);
  return { ...sniffed, framing: sniffFraming(body, sniffed, body === head ? hints : { ...hints, size: body.length }) };
}

export interface LineReader {
  reader: ByteReader;
  decoder: LineDecoder;
}

export function createLineReader(
  form: RecordForm,
  keepTrailingBlanks: boolean,
  receiver: LineReceiver,
  runs?: PlainRuns,
): LineReader {
  const { framing, encoding } = form;
  const decoder = createLineDecoder({ ...form, keepTrailingBlanks }, receiver);
  if (framing.kind === "fixed") return { decoder, reader: new FixedRecords(framing.length, decoder, runs) };
  if (framing.kind !== "lines") return { decoder, reader: new VariableRecords(framing.kind === "bdw", decoder) };
  if (isEbcdic(encoding)) return { decoder, reader: new EbcdicLines(decoder) };
  const lines = new AsciiLines(framing.ends, decoder, receiver, runs);
  return { decoder, reader: kindOf(encoding) === "utf-16" ? new Utf16Text(encoding, lines) : lines };
}

export function describeFraming(framing: Framing): string {
  if (framing.kind === "fixed") return `fixed, ${framing.length} bytes`;
  return { lines: "lines", rdw: "variable (RDW)", bdw: "variable, blocked (BDW and RDW)" }[framing.kind];
}
