/** A loose source file is stored as it came, so whoever reads it has to decode it. */

import { markedEncoding } from "@/lib/byte-order-mark";
import { findContainer } from "./containers/containers";
import { firstLines } from "./detection/first-lines";
import { byteCounts, looksBinary, looksEbcdic, sniffEncoding } from "./encodings/sniff-encoding";
import { HEAD_BYTES, type Records, type Sample } from "./layout";
import { isPacked } from "./records/packed-records";
import { type RecordForm, sniffRecordForm, withoutFilling } from "./records/record-form";
import { openingOf, sniffRecords } from "./records/record-readers";

const START = 2048;

/** A file's first text, without what marks out its records. */
function startOf(head: Uint8Array, records: Records | undefined): Uint8Array {
  return records ? openingOf(head, records).bytes.subarray(0, START) : withoutFilling(head).subarray(0, START);
}

/** Zeros do not count where they pad records, which is where no other control byte stands. */
function isText(start: Uint8Array): boolean {
  if (!looksBinary(start)) return true;
  const pads = (byte: number, at: number): boolean => byte === 0 && (start[at - 1] === 0 || start[at + 1] === 0);
  const text = start.filter((byte, at) => !pads(byte, at));
  return text.filter((byte) => byte < 0x20).length * 50 < text.length;
}

export function isEbcdicText(head: Uint8Array, given?: Records): boolean {
  const records = isPacked(head) ? { kind: "packed" as const } : (given ?? sniffRecords(head));
  const start = startOf(head, records);
  // Most ASCII source has no `@`, which is the blank of EBCDIC.
  if (!start.includes(0x40) || findContainer({ head, size: undefined, records })) return false;
  return looksEbcdic(start) && isText(start);
}

/** Text that no other program could read as it is: in EBCDIC, or in records that a transfer has marked out. */
export function needsConverting({ head, records: given }: Pick<Sample, "head" | "records">): boolean {
  const records = given ?? sniffRecords(head);
  return isEbcdicText(head, records) || (records !== undefined && !looksBinary(startOf(head, records)));
}

/** Neither lines of text nor, as far as can be told, EBCDIC. */
export function isIllegible(head: Uint8Array): boolean {
  const start = head.subarray(0, START);
  if (start.includes(0x0a) || start.includes(0x0d) || sniffEncoding(start).encoding.startsWith("utf-16")) return false;
  const counts = byteCounts(start);
  const blanks = (counts[0x20] ?? 0) + (counts[0x09] ?? 0);
  return (counts[0x40] ?? 0) > blanks || (blanks === 0 && start.some((byte) => byte === 0 || byte > 0x7f));
}

/** No card is as long, so text without a line end so far may well have none at all. */
const LONG_LINE = 159;

/** Whether a file's bytes are anything but lines of ASCII-based text. */
export function needsDecoding(head: Uint8Array): boolean {
  const start = head.subarray(0, 1024);
  return (
    (start.length > LONG_LINE && !start.includes(0x0a) && !start.includes(0x0d)) ||
    start.includes(0) ||
    needsConverting({ head })
  );
}

/** `encoding` is the page of EBCDIC, where one is known. */
export function formOf({ head, size, records }: Sample, encoding = "auto"): RecordForm {
  const page = isEbcdicText(head, records) ? encoding : "auto";
  return sniffRecordForm(head.subarray(0, HEAD_BYTES), {
    encoding: page,
    recordLength: "auto",
    banners: [],
    size,
    records,
  });
}

/** The lines of a file, or of its start. */
export function decodedLines(sample: Sample, encoding = "auto"): string[] {
  return firstLines(sample.head, formOf(sample, encoding), sample.whole);
}

const utf8 = new TextDecoder();

/** A whole file as text. `decode` is for lines that need no more than a character set. */
export function sourceText(bytes: Uint8Array, decode = (plain: Uint8Array): string => utf8.decode(plain)): string {
  const marked = markedEncoding(bytes);
  if (marked) return new TextDecoder(marked).decode(bytes);
  return needsDecoding(bytes)
    ? `${decodedLines({ head: bytes, whole: true, size: bytes.length }).join("\n")}\n`
    : decode(bytes);
}
