/** The rules for each setting of a dump. They need no schema library, whose loading would double a small extraction's time. */
import { findEncoding } from "@/lib/dump/encodings/encodings";
import { MAX_RECORD_LENGTH } from "@/lib/dump/layout";
import { findLibraryContent, LIBRARY_CONTENTS, type LibraryContent } from "@/lib/inventory/contents";
import { grouped } from "@/lib/words";

export const EMPTY_FIELD = "This field cannot be empty";

export type Read<Value> = { value: Value } | { problem: string };

function wholeNumber(text: string, min: number, orElse = ""): Read<number> {
  if (text.trim() === "") return { problem: EMPTY_FIELD };
  const value = Number(text);
  if (/^\d+$/.test(text.trim()) && value >= min && value <= MAX_RECORD_LENGTH) return { value };
  return { problem: `Enter ${orElse}a whole number from ${min} to ${grouped(MAX_RECORD_LENGTH)}` };
}

const isAuto = (text: string): boolean => ["", "auto"].includes(text.trim().toLowerCase());

/** Each turns what was typed into the setting's value. */
export const SETTING_READERS = {
  libraryContent(text: string): Read<LibraryContent> {
    const value = findLibraryContent(text);
    if (value) return { value };
    return { problem: text.trim() ? `"${text}" is not one of ${LIBRARY_CONTENTS.join(", ")}` : EMPTY_FIELD };
  },
  // Not trimmed: leading blanks are part of a banner.
  banner(text: string): Read<string> {
    if (text.trim() === "") return { problem: EMPTY_FIELD };
    if (/[\n\r\x00\x85]/.test(text)) return { problem: "A banner prefix is a single line" };
    return text.length > 255 ? { problem: "Use at most 255 characters" } : { value: text };
  },
  leftMargin: (text: string): Read<number> => wholeNumber(text, 0),
  lineMaxLength: (text: string): Read<number> => wholeNumber(text, 1),
  encoding(text: string): Read<string> {
    const value = isAuto(text) ? "auto" : findEncoding(text)?.id;
    if (value) return { value };
    return { problem: `"${text}" is not a known encoding. Use auto, or one such as utf-8, windows-1252 or ibm-037` };
  },
  recordLength: (text: string): Read<number | "auto"> =>
    isAuto(text) ? { value: "auto" } : wholeNumber(text, 1, "auto or "),
  // It becomes part of a file's name on any system, and one that is longer would be lost where a name is shortened.
  memberExtension(text: string): Read<string | undefined> {
    if (text.trim() === "") return { value: undefined };
    const value = text.trim().replace(/^\*?\./, "");
    if (!/^[a-z\d][\w+-]*$/i.test(value))
      return { problem: "Use one extension, such as nsp: a letter or digit, then letters, digits, _ + or -" };
    return value.length > 15 ? { problem: "Use at most 15 characters" } : { value };
  },
};
