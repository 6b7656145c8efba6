import { markedEncoding } from "@/lib/byte-order-mark";
import { needsDecoding, sourceText } from "@/lib/dump/source-text";
import type { Content } from "@/lib/inventory/contents";
import { CONTENTS } from "@/lib/inventory/contents";
import type { Scan } from "@/lib/inventory/references/reference";
import { scanMember, unreadMember } from "@/lib/inventory/references/scan-member";

/** Some 800,000 cards. No source is longer, and memory must stay bounded. */
export const SCANNED_BYTES = 64 * 1024 * 1024;

const utf8 = new TextDecoder();

export function scanFile(bytes: Uint8Array, content: Content): Scan {
  if (!CONTENTS[content].language.scan) return unreadMember(content);
  return needsDecoding(bytes) || markedEncoding(bytes)
    ? scanMember(sourceText(bytes), content)
    : scanMember(utf8.decode(bytes), content, bytes);
}
