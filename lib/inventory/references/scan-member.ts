import { CONTENTS } from "@/lib/inventory/contents";
import type { Content } from "@/lib/inventory/languages/languages";
import { inLines } from "./in-lines";
import type { OtherMembers } from "./opened";
import { Scan } from "./scan";

/** `bytes`, which the text was decoded from, make it faster. Without a `shelf`, no other member is looked into. */
export function scanMember(written: string, content: Content, bytes?: Uint8Array, shelf?: OtherMembers): Scan {
  const scan = new Scan(shelf);
  const { language } = CONTENTS[content];
  try {
    const text = inLines(written);
    const alike = text === written && bytes?.length === text.length;
    language.scan?.(text, scan, content, alike ? bytes : undefined);
  } catch (error) {
    // A text that outgrows the stack or a string must not fail its delivery. What was found so far stands.
    if (!(error instanceof RangeError)) throw error;
    scan.roles = unreadMember(content).roles;
    scan.whole = false;
  }
  if (!language.scan) scan.whole = false;
  return scan;
}

/** For a member whose text is not read. Its name still satisfies references. */
export function unreadMember(content: Content): Scan {
  return Object.assign(scanMember("", content), { whole: false });
}
