import type { Remark } from "@/lib/findings";

/** What ISPF records about a member when it is saved. */
export interface Statistics {
  /** Version and modification level, such as `01.05`. */
  version: string;
  /** `YYYY-MM-DD`. */
  created: string | null;
  /** `YYYY-MM-DD HH:MM`, in the mainframe's local time. */
  changed: string | null;
  user: string;
  lines: number;
}

export interface MemberStart {
  /** Empty where the banner has no name. */
  name: string;
  /** The banner's line in the dump. */
  line: number;
  /** The bytes that follow are not text and were not converted. */
  binary?: boolean;
  /** The name is a data set's, so its last qualifier is no extension. */
  dataSet?: boolean;
}

export interface MemberEnd {
  lines: number;
  aliases: string[];
  statistics: Statistics | undefined;
  remarks: Remark[];
}

/** What a line of a dump was taken for. */
export type LineRole = "banner" | "data" | "card" | "outside";

/** Receives a dump's members: `begin`, any number of `write`, then `end`, or `abandon` if the dump is damaged. */
export interface DumpListener {
  begin(start: MemberStart): void;
  /** UTF-8 text in whole lines. The bytes are reused after the call. */
  write(bytes: Uint8Array): void;
  end(end: MemberEnd): void;
  abandon(): void;
  /** Hears of the bytes that compressed data gives, before they are used. It may throw to end the work. */
  unpacked?(bytes: number): void;
  /** Hears of every line, at a cost in speed. For previews. */
  line?(text: string, role: LineRole): void;
}
