import type {} from "@/lib/inventory/references/reference";
import type { Scan } from "@/lib/inventory/references/scan";

/** A comment, a literal, or an include statement with what it names. */
const PARTS = /\/\*[\s\S]*?(?:\*\/|$)|'[^'\n]*'|%\s*X?INCLUDE\s+([^;]{1,500});/gi;

export function scanPli(text: string, scan: Scan): void {
  scan.roles = ["program", "copybook"];
  let [line, counted] = [1, 0];
  for (const { 1: names, index } of text.matchAll(PARTS)) {
    if (names === undefined) continue;
    for (; counted < index; counted++) if (text[counted] === "\n") line++;
    // `SYSLIB(MEMBER)` names its library too.
    for (const each of names.split(",")) scan.refer("copybook", /(?:\(\s*)?([\w#$@]+)\s*\)?\s*$/.exec(each)?.[1], line);
  }
}
