import { hasSourceExtension } from "@/lib/inventory/type-file";
import { fileNameOf } from "@/lib/words";

const FORBIDDEN = /[\\/:?"*<>|\x00-\x1f\x7f-\x9f]/g;
const RESERVED_BY_WINDOWS = /^(CON|PRN|AUX|NUL|COM[1-9\xb9\xb2\xb3]|LPT[1-9\xb9\xb2\xb3])(?=\.|$)/i;
/** File systems allow 255 bytes. The rest is room for `~n`. */
const LONGEST_NAME = 245;

/** What nearly every member's file is called. No reserved name has so long a stem. */
const ORDINARY = /^[\w#$@-]{5,100}\.\w{1,16}$/;

const byteLength = (text: string): number => new TextEncoder().encode(text).length;

/** A name split before its last extension. */
export function splitExtension(name: string): [stem: string, extension: string] {
  const dot = name.lastIndexOf(".");
  return dot > 0 ? [name.slice(0, dot), name.slice(dot)] : [name, ""];
}

function shortened(name: string): string {
  if (name.length * 3 <= LONGEST_NAME || byteLength(name) <= LONGEST_NAME) return name;
  const [stem, extension] = splitExtension(name);
  const kept = extension.length <= 16 ? extension : "";
  const characters = [...stem.slice(0, LONGEST_NAME)];
  while (byteLength(characters.join("") + kept) > LONGEST_NAME) characters.pop();
  return characters.join("") + kept;
}

/** The nearest name that Windows, macOS and Linux can all store. */
export function safeFileName(name: string): string {
  if (ORDINARY.test(name)) return name;
  // Windows drops a final dot or blank, which would make two names one.
  return shortened(name.replace(FORBIDDEN, "_").replace(RESERVED_BY_WINDOWS, "$1_").replace(/[. ]$/, "_"));
}

/** `NAME.cpy`, then `NAME~2.cpy`, `NAME~3.cpy`. */
export function numberedName(name: string, number: number): string {
  if (number === 1) return name;
  const [stem, extension] = splitExtension(name);
  return `${stem}~${number}${extension}`;
}

/** The form in which a case-blind file system compares names. */
export function folded(path: string): string {
  return /[^ -~]/.test(path) ? path.normalize().toUpperCase().toLowerCase() : path.toLowerCase();
}

/** The member that a loose file is: `CUSTREC` for `CUSTREC.cpy`, and for a download named `PAY.COPYLIB(CUSTREC)` or `PAY.COPYLIB.CUSTREC`. */
export function memberNameOf(path: string): string {
  const name = fileNameOf(path);
  const [stem] = hasSourceExtension(name) || /\.(txt|dcl)$/i.test(name) ? splitExtension(name) : [name];
  const [, inBrackets] = /.\(([A-Z#$@][\w#$@]{0,7})\)'?$/i.exec(stem) ?? [];
  const [, lastQualifier] = /^(?:[A-Z#$@][A-Z0-9#$@-]{0,7}\.){2,}([A-Z#$@][A-Z0-9#$@]{0,7})$/.exec(stem) ?? [];
  return inBrackets ?? (stem === name ? lastQualifier : undefined) ?? stem;
}
