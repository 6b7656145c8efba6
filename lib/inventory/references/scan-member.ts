import { CONTENTS, type Content } from "@/lib/inventory/contents";
import { Scan } from "./reference";

/** A loose file is stored as it came: with any line ends, or as cards without any. */
function inLines(written: string): string {
  const text = written.includes("\r") || written.includes("\x85") ? written.replace(/\r\n?|\x85/g, "\n") : written;
  const first = text.indexOf("\n");
  const length = first < 0 ? text.length : first;
  return length > 80 && length % 80 === 0 && length >= text.length - 2 ? text.replace(/.{80}/g, "$&\n") : text;
}

/** Their scanners find only some of their references, or none. */
const PARTLY_SCANNED: Content[] = ["assembler", "pli", "rexx", "other"];

/** `bytes`, which the text was decoded from, make it faster. */
export function scanMember(written: string, content: Content, bytes?: Uint8Array): Scan {
  const scan = new Scan();
  const text = inLines(written);

  const alike = text === written && bytes?.length === text.length;
  CONTENTS[content].language.scan?.(text, scan, content, alike ? bytes : undefined);
  scan.whole = !PARTLY_SCANNED.includes(content);
  return scan;
}

/** For a member whose text is not read. Its name still satisfies references. */
export function unreadMember(content: Content): Scan {
  return Object.assign(scanMember("", content), { whole: false });
}
