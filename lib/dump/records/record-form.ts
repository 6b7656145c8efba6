import { markedEncoding } from "@/lib/byte-order-mark";
import { encodeSingleByte, tableOf } from "@/lib/dump/encodings/code-pages";
import { isEbcdic, kindOf } from "@/lib/dump/encodings/encodings";
import { createLineDecoder, decodeUtf8, type LineDecoder, type LineReceiver } from "@/lib/dump/encodings/line-decoder";
import type { SniffedEncoding } from "@/lib/dump/encodings/sniff-encoding";
import { byteCounts, looksBinary, sniffEncoding } from "@/lib/dump/encodings/sniff-encoding";
import { type ByteReader, type FileLayout, type Records, refusing } from "@/lib/dump/layout";
import type { PlainRuns } from "@/lib/dump/lines/plain-runs";
import { offsetsOf } from "./byte-window";
import { findRecordLength } from "./record-length";
import type { TextSink } from "./record-list";
import { createRecordReader, openingOf, recordsInWords, sniffRecords } from "./record-readers";
import { AsciiLines, EBCDIC_LF, EBCDIC_NL, EbcdicLines, type LineEnds, Utf16Text } from "./text-lines";

export type Framing = { reason: string; doubt?: string | undefined } & (
  | { kind: "lines"; ends: LineEnds }
  /** Records that nothing sets apart any more. */
  | { kind: "run-on" }
  | Records
);

export const RUN_ON =
  "Its text has no line ends, and lines up at no record length. These are probably variable records that were sent in binary without their RDWs, and nothing can part them again. Ask for it as text, or with SITE RDW.";

/** EBCDIC text without line ends may be one line up to this length. */
const ONE_LINE = 133;

/** How a file's bytes make lines. */
export interface RecordForm extends SniffedEncoding {
  framing: Framing;
}

export interface FormHints extends Pick<FileLayout, "encoding" | "recordLength" | "records"> {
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
  const others = isEbcdic(encoding) ? (counts[EBCDIC_NL] ?? 0) + (counts[EBCDIC_LF] ?? 0) + feeds : feeds;
  const common = { doubledCr, rareCr: others * 2 > (counts[0x0d] ?? 0) };
  const mostlyNel = (counts[0x85] ?? 0) > feeds + (counts[0x0d] ?? 0);
  if (kind === "single-byte") return { ...common, nel: mostlyNel || encoding.startsWith("iso") ? "byte" : "none" };
  if (kind === "multi-byte") return { ...common, nel: "none" };
  const eightBit = assumed && mostlyNel && decodeUtf8(head.subarray(0, head.lastIndexOf(0x20) + 1)) === undefined;
  return { ...common, nel: eightBit && counts[0x85] !== counts[0xc2] ? "byte" : "utf-8" };
}

function sniffFraming(head: Uint8Array, sniffed: SniffedEncoding, hints: FormHints): Framing {
  const { encoding } = sniffed;
  const counts = byteCounts(head);
  const ends = sniffLineEnds(head, counts, sniffed);
  const lines: Framing = { kind: "lines", ends, reason: "Its lines have line ends." };
  if (kindOf(encoding) === "utf-16") return lines;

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
  if (found && fits(found.length) && !(ragged && !ebcdic)) return { kind: "fixed", ...found };
  if (!ebcdic || lineEnds > 0 || looksBinary(head)) return lines;
  if (head.length > ONE_LINE) return { kind: "run-on", reason: RUN_ON };
  return { ...lines, doubt: "It could as well be several variable records that were sent without their RDWs" };
}

/** A line end or an end-of-file mark that was appended to a file says nothing about its records. */
function withoutAppended(head: Uint8Array, size: number | undefined): Uint8Array {
  if (size !== head.length) return head;
  const end = head.findLastIndex((byte) => byte !== 0x1a && byte !== 0x0a && byte !== 0x0d) + 1;
  return head.subarray(0, end).some((byte) => byte === 0x0a || byte === 0x0d) ? head : head.subarray(0, end);
}

/** Zeros at a file's end fill it up to a block, unless zeros pad all its records. */
export function withoutFilling(head: Uint8Array): Uint8Array {
  const end = head.at(-1) === 0 ? head.findLastIndex((byte) => byte !== 0) + 1 : head.length;
  return end === head.length || head.indexOf(0) < end ? head : head.subarray(0, end);
}

/** The one way in which a file's encoding and records are worked out. */
export function sniffRecordForm(head: Uint8Array, hints: FormHints): RecordForm {
  const records = hints.records ?? (markedEncoding(head) ? undefined : sniffRecords(head));
  if (records) {
    const reason = hints.records ? "Its label or container says so." : "Its own bytes mark out the records.";
    const named = records.kind === "packed" && !isEbcdic(hints.encoding) ? "auto" : hints.encoding;
    const sniffed = chooseEncoding(openingOf(head, records).bytes, named);
    const ofMainframe = records.kind === "packed" && named === "auto";
    return { ...sniffed, ...(ofMainframe && { encoding: "ibm-037", assumed: true }), framing: { ...records, reason } };
  }
  const body = withoutFilling(withoutAppended(head, hints.size));
  const sniffed = chooseEncoding(body, hints.encoding);
  return { ...sniffed, framing: sniffFraming(body, sniffed, body === head ? hints : { ...hints, size: body.length }) };
}

export interface LineReader {
  reader: ByteReader;
  decoder: LineDecoder;
}

export interface LineOptions {
  keepTrailingBlanks: boolean;
  runs?: PlainRuns | undefined;
  /** Stands between the records and the decoder. */
  through?: (decoder: LineDecoder) => TextSink;
  unpacked?: (bytes: number) => void;
}

export function createLineReader(form: RecordForm, receiver: LineReceiver, options: LineOptions): LineReader {
  const { framing, encoding } = form;
  const { keepTrailingBlanks, runs, through } = options;
  const decoder = createLineDecoder({ ...form, keepTrailingBlanks }, receiver);
  if (framing.kind === "run-on") return { decoder, reader: refusing(RUN_ON) };
  if (framing.kind !== "lines")
    return { decoder, reader: createRecordReader(framing, through?.(decoder) ?? decoder, options) };
  if (isEbcdic(encoding)) return { decoder, reader: new EbcdicLines(framing.ends, decoder, receiver) };
  const lines = new AsciiLines(framing.ends, decoder, receiver, runs);
  return { decoder, reader: kindOf(encoding) === "utf-16" ? new Utf16Text(encoding, lines) : lines };
}

export function describeFraming(framing: Framing): string {
  if (framing.kind === "lines") return "lines";
  return framing.kind === "run-on" ? "not set apart" : recordsInWords(framing);
}
