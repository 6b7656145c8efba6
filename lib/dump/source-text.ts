/** A loose source file is stored as it came, so whoever reads it has to decode it. */

import { markedEncoding } from "@/lib/byte-order-mark";
import { firstLines } from "./detection/first-lines";
import type { Sample } from "./detection/preview";
import { looksBinary, looksEbcdic } from "./encodings/sniff-encoding";
import { HEAD_BYTES } from "./layout";
import { sniffRecordForm } from "./records/record-form";
import { sniffDescriptors } from "./records/variable-records";
import { isXmit } from "./xmit/open-xmit";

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

/** No card is as long, so text without a line end so far may well have none at all. */
const LONG_LINE = 159;

/** Whether a file's bytes are anything but lines of ASCII-based text. */
export function needsDecoding(head: Uint8Array): boolean {
  const start = head.subarray(0, 1024);
  return (
    (start.length > LONG_LINE && !start.includes(0x0a) && !start.includes(0x0d)) ||
    start.includes(0) ||
    isEbcdicText(head)
  );
}

/** The lines of a file, or of its start. `encoding` is the page of EBCDIC, where one is known. */
export function decodedLines({ head, whole, size }: Sample, encoding = "auto"): string[] {
  const hints = { encoding: isEbcdicText(head) ? encoding : "auto", recordLength: "auto" as const, banners: [], size };
  return firstLines(head, sniffRecordForm(head.subarray(0, HEAD_BYTES), hints), whole);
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
