import { isUtf8 } from "node:buffer";
import { decodeSingleByte, tableOf } from "@/lib/dump/encodings/code-pages";

const JAPANESE = /[\u3041-\u30ff\u4e00-\u9fff]/g;

/** In a Western name an accent and the letter after it can make a character too, but that stands alone among letters. */
function asJapanese(bytes: Uint8Array, western: string): string | undefined {
  const text = new TextDecoder("shift_jis").decode(bytes);
  const count = text.match(JAPANESE)?.length ?? 0;
  if (count === 0 || /[\ufffd\ue000-\uf8ff]/.test(text)) return undefined;
  const amongLetters = /[a-z][^\0-\x7f]|[^\0-\x7f][a-z]/.test(/[\u3041-\u30ff]/.test(text) ? text : western);
  return !amongLetters || /[^\0-\x7f]{2}/.test(text) ? text : undefined;
}

function partText(bytes: Uint8Array, page: string): string {
  if (isUtf8(bytes)) return Buffer.from(bytes).toString();
  const western = decodeSingleByte(bytes, tableOf(page));
  // In Chinese too a backslash can be half a character, and would take the name from its extension.
  return asJapanese(bytes, western) ?? western.replace(/(?<=[^\0-\x7f])\\(?=\.)/g, "_");
}

/** An archive does not say how its names are encoded. Each part is read as UTF-8, else as Shift JIS, else with `page`. */
export function nameText(bytes: Uint8Array, page: string): string {
  const whole = Buffer.from(bytes);
  if (isUtf8(whole)) return whole.toString();
  const parts = whole.toString("latin1").split("/");
  return parts.map((part) => partText(Buffer.from(part, "latin1"), page)).join("/");
}
