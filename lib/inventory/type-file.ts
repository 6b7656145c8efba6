import { classify } from "./classify";
import { type Content, sourceContentOf } from "./contents";

export interface Clues {
  /** The path as delivered. For a member of a dump, the dump's path, a slash and the member's name. */
  path: string;
  /** The name of the archive or folder that the path starts in. */
  origin?: string | undefined;
  /** Its first lines, in UTF-8 or 8-bit ASCII. */
  text: Uint8Array;
  /** `text` is all of it. */
  whole: boolean;
  /** What the members that refer to its name expect it to be. */
  referredAs?: Content | undefined;
}

export interface Typing {
  /** Absent for what is not mainframe source, or not known to be. */
  content?: Content;
  /** What decided. With `nothing`, it is not known what the file is. */
  by: "extension" | "text" | "place" | "reference" | "nothing";
  /** Its text is too short to tell, so `referredAs` could change the answer. */
  open?: boolean;
}

/** Whether a file's name alone says that it is a document, data or another technology's source. */
export function isForeignName(path: string): boolean {
  return /\.(java|md)$/i.test(path);
}

/** Whether a file's extension is one that marks source, ours or another tool's. */
export function hasSourceExtension(path: string): boolean {
  return sourceContentOf(path) !== undefined;
}

/** What a file that came in no dump is. */
export function typeFile({ path, text }: Clues): Typing {
  const named = sourceContentOf(path);
  if (named) return { content: named, by: "extension" };
  const found = classify(text);
  return found?.plain ? { content: found.content, by: "text" } : { by: "nothing" };
}

/** What a member of a mixed library is. */
export function typeMember({ text }: Clues): Typing {
  const found = classify(text);
  return found ? { content: found.content, by: "text" } : { by: "nothing" };
}
