/** How numbers and users' text appear in messages and on screens. */

export function grouped(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

export function sized(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  const power = Math.min(4, Math.floor(Math.log10(bytes * 1.0005) / 3));
  return `${(bytes / 1000 ** power).toFixed(1)} ${["B", "kB", "MB", "GB", "TB"][power]}`;
}

export function hex(byte: number): string {
  return `0x${byte.toString(16).toUpperCase().padStart(2, "0")}`;
}

/** Controls act on a terminal. Line separators and bidirectional marks make a name read as another. */
const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, "·");
}

const escapeOf = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** The same where a reader may need to know which character it was: `\u202e`. */
export function escaped(text: string): string {
  return text.replace(UNPRINTABLE, escapeOf);
}

/** JSON that is safe to print, and parses to the same value. A line feed in it is layout: those in strings are escaped. */
export function printableJson(json: string): string {
  return json.replace(UNPRINTABLE, (character) => (character === "\n" ? character : escapeOf(character)));
}

/** A short piece of a user's text, for a message. */
export function quoted(text: string): string {
  const piece = text.slice(0, 200).replaceAll("\uffff", "").trimEnd();
  const characters = [...printable(piece)];
  return `\`${characters.slice(0, 80).join("")}${characters.length > 80 ? "…" : ""}\``;
}

const NAMES_IN_A_SENTENCE = 20;

export function firstNames(names: string[]): string {
  const more = names.length - NAMES_IN_A_SENTENCE;
  return names.slice(0, NAMES_IN_A_SENTENCE).join(", ") + (more > 0 ? ` and ${grouped(more)} more` : "");
}

/** The last part of a path whose folders are parted by "/". */
export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
