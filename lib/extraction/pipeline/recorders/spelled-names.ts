/** Symbols can spell a name that stands nowhere in a text as a word. */
import { CONTENTS, type Content } from "@/lib/inventory/contents";

const AMPERSAND = 0x26;
const SYMBOLIC_MEMBER = /(?<=(?:[\w#$@.]\(|MEMBER=|PROC=|EXEC +)[\w#$@]*)&/y;
/** The value of a symbol of JCL stands somewhere as a word. Only joined to other text can it spell another. */
const JOINED_SYMBOL = /&(?:(?<=[\w#$@']&)[^&]|[\w#$@]+(?:'|\.[\w#$@&']))/y;
/** The assembler's symbols can be cut and computed too. */
const COPIED_SYMBOL = /^COPY +[\w#$@]*&/;
const CARD = 80;

/** To go from one ampersand to the next is many times faster than to let the pattern search. */
function hasSymbol(text: string, pattern: RegExp): boolean {
  for (let at = text.indexOf("&"); at >= 0; at = text.indexOf("&", at + 1)) {
    pattern.lastIndex = at;
    if (pattern.test(text)) return true;
  }
  return false;
}

function copiesSymbol(buffer: Buffer): boolean {
  for (let at = buffer.indexOf("COPY "); at >= 0; at = buffer.indexOf("COPY ", at + 1))
    if (COPIED_SYMBOL.test(buffer.toString("latin1", at, at + CARD))) return true;
  return false;
}

export function spellsNames(bytes: Uint8Array, content: Content): boolean {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!buffer.includes(AMPERSAND)) return false;
  if (CONTENTS[content].language.family !== "JCL") return copiesSymbol(buffer);
  const text = buffer.toString("latin1");
  return hasSymbol(text, SYMBOLIC_MEMBER) && hasSymbol(text, JOINED_SYMBOL);
}
