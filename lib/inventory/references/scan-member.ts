import { CONTENTS, type Content } from "@/lib/inventory/contents";
import { scanMacros } from "@/lib/inventory/languages/assembler/scan-macros";
import { scanCsd } from "@/lib/inventory/languages/cics/scan-csd";
import { scanCobol } from "@/lib/inventory/languages/cobol/scan-cobol";
import { scanJcl } from "@/lib/inventory/languages/jcl/scan-jcl";
import { Scan } from "./reference";

const MACROS: Content[] = ["assembler", "cics-bms", "ims-dbd", "ims-psb", "ims-transaction"];

/** A loose file is stored as it came: with any line ends, or as cards without any. */
function inLines(written: string): string {
  const text = written.includes("\r") || written.includes("\x85") ? written.replace(/\r\n?|\x85/g, "\n") : written;
  const first = text.indexOf("\n");
  const length = first < 0 ? text.length : first;
  return length > 80 && length % 80 === 0 && length >= text.length - 2 ? text.replace(/.{80}/g, "$&\n") : text;
}

/** `bytes`, which the text was decoded from, make it faster. */
export function scanMember(written: string, content: Content, bytes?: Uint8Array): Scan {
  const scan = new Scan();
  const text = inLines(written);
  const { family } = CONTENTS[content];
  const alike = text === written && bytes?.length === text.length;
  if (family === "Cobol") scanCobol(text, scan, content === "cobol-program", alike ? bytes : undefined);
  else if (family === "JCL") scanJcl(text, scan, content);
  else if (MACROS.includes(content)) scanMacros(text, scan, content);
  else if (content === "cics-csd") scanCsd(text, scan);
  else if (content === "pli") scan.roles = ["program"];
  return scan;
}
