import type { Scan } from "@/lib/inventory/references/scan";
import type { CommentForm } from "./comment-lines";
import type { Reader } from "./reader";

export const FAMILIES = ["Cobol", "JCL", "IMS", "CICS", "Other"] as const;

export interface ContentDefinition {
  label: string;
  /** A member gets the first. */
  extensions: readonly string[];
  /** Those of other tools. They help to type a loose file, but filter no member and convert no file. */
  otherExtensions?: readonly string[];
  /** What folders and data sets that hold it are called. */
  places?: readonly string[];
  /**
   * It comes with source, and other technologies have such files too. So its extensions work as `otherExtensions` do,
   * and a loose file of it makes no project.
   */
  accompanies?: boolean;
}

/** All that is known of one language: its contents, how to tell them, and how to find their references. */
export interface Language<Id extends string> {
  family: (typeof FAMILIES)[number];
  contents: Record<Id, ContentDefinition>;
  /** One for each syntax that it has. Each call starts on a new text. */
  readers: (() => Reader<NoInfer<Id>>)[];
  /** To its readers, many comments of such a form in a row are the same as one, past a text's `HEAD_LINES`. */
  skips?: CommentForm[];
  /** Whether a text starts in a layout that is this language's own, so that its readers are asked first. */
  opens?(bytes: Uint8Array): boolean;
  /** Whether the line at `at` is a comment that tells its readers nothing. Headers are long, and this spares making strings of them. */
  isComment?(bytes: Uint8Array, at: number): boolean;
  /** `bytes` are the text's, where it has one for each character. They only make the scan faster. */
  scan?(text: string, scan: Scan, content: NoInfer<Id>, bytes?: Uint8Array): void;
}

export const language = <Id extends string>(definition: Language<Id>): Language<Id> => definition;
