import { markedEncoding } from "@/lib/byte-order-mark";
import type { Content } from "@/lib/inventory/contents";
import type { Scan } from "./reference";
import { scanMember } from "./scan-member";

/** Some 800,000 cards. No source is longer, and memory must stay bounded. */
export const SCANNED_BYTES = 64 * 1024 * 1024;

const utf8 = new TextDecoder();

/** A loose file is stored as it came, so it may be in UTF-16. */
export function scanFile(bytes: Uint8Array, content: Content): Scan {
  const marked = markedEncoding(bytes);
  const text = (marked ? new TextDecoder(marked) : utf8).decode(bytes);
  return scanMember(text, content, bytes);
}
