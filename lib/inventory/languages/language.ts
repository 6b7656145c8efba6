import type { Scan } from "@/lib/inventory/references/reference";

export const FAMILIES = ["Cobol", "JCL", "IMS", "CICS", "Other"] as const;

export interface ContentDefinition {
  label: string;
  /** A member gets the first. */
  extensions: readonly string[];
}

/** What a text shows itself to be. */
export interface Sign<Id extends string = string> {
  content: Id;
  /** No other kind of member holds such a line. */
  plain: boolean;
  /** Of the signs that a text has, that with the lowest decides. */
  rank: number;
  pattern: RegExp;
}

/** All that is known of one language: its contents, how to tell them, and how to find their references. */
export interface Language<Id extends string> {
  family: (typeof FAMILIES)[number];
  contents: Record<Id, ContentDefinition>;
  /** For a language that its first line gives away, whatever it then holds as data. */
  byStart?(text: string): Pick<Sign<NoInfer<Id>>, "content" | "plain"> | undefined;
  signs: Sign<NoInfer<Id>>[];
  /** `bytes` are the text's, where it has one for each character. They only make the scan faster. */
  scan?(text: string, scan: Scan, content: NoInfer<Id>, bytes?: Uint8Array): void;
}

export const language = <Id extends string>(definition: Language<Id>): Language<Id> => definition;

export function sign<const Id extends string>(rank: number, content: Id, plain: boolean, pattern: string): Sign<Id> {
  return { rank, content, plain, pattern: new RegExp(pattern, "im") };
}
