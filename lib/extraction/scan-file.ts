import { isUtf8 } from "node:buffer";
import { markedEncoding } from "@/lib/byte-order-mark";
import { needsDecoding, sourceText } from "@/lib/dump/source-text";
import { CONTENTS } from "@/lib/inventory/contents";
import type { Content } from "@/lib/inventory/languages/languages";
import type { OtherMembers } from "@/lib/inventory/references/opened";
import type { Scan } from "@/lib/inventory/references/scan";
import { scanMember, unreadMember } from "@/lib/inventory/references/scan-member";
/** Some 800,000 cards. No source is longer, and memory must stay bounded. */
export const SCANNED_BYTES = 64 * 1024 * 1024;

const utf8 = new TextDecoder();

/** The byte 85 is NEL or an ellipsis, so it ends lines only where nothing else does. */
function decodePlain(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return utf8.decode(bytes);
  const bare = !bytes.includes(0x0a) && !bytes.includes(0x0d);
  // One character a byte keeps the columns of 8-bit text, and its national letters apart.
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
    .toString("latin1")
    .replaceAll("\x85", bare ? "\n" : " ");
}

export function textOfFile(bytes: Uint8Array): string {
  return sourceText(bytes, decodePlain);
}

export function scanFile(bytes: Uint8Array, content: Content, shelf?: OtherMembers): Scan {
  if (!CONTENTS[content].language.scan) return unreadMember(content);
  return scanMember(
    textOfFile(bytes),
    content,
    needsDecoding(bytes) || markedEncoding(bytes) ? undefined : bytes,
    shelf,
  );
}
