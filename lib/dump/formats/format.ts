import type { DumpLayout } from "@/lib/dump/layout";
import type { Members } from "@/lib/dump/lines/members";

/** Text that stands at a column, counted from 0. */
export interface Mark {
  column: number;
  text: string;
}

/** Tells the lines of one dump apart. It sees only the lines that can be more than source. */
export interface LineFormat {
  /** Inside a member, a line without one of these marks is source, unless the format is `watching`. */
  readonly marks: Mark[];
  readonly watching: boolean;
  read(text: string): void;
  /** `size` is that of the whole dump, for a message about its end. */
  end(size: number): void;
}

/** What the first lines of a file say for a format. */
export interface Sighting {
  banner: string;
  leftMargin: number;
  /** Where the first banner stands. */
  line: number;
  /** Nothing but a dump starts like this. */
  sure: boolean;
  reason: string;
}

/** The start of a dump, for a format that has to look ahead. */
export interface Ahead {
  /** The lines in its first bytes, by default in all that can be seen. */
  lines(bytes?: number): string[];
  /** All of the dump can be seen. */
  whole: boolean;
  recordLength: number | undefined;
}

/** A kind of dump whose members are set apart by lines. */
export interface FormatDefinition {
  id: string;
  label: string;
  /** Whether a banner prefix selects this format's rules. */
  selectedBy(banner: string): boolean;
  /** The settings that its dumps usually need. */
  presets: { label: string; banner: string; leftMargin: number }[];
  sight(lines: string[]): Sighting | undefined;
  create(layout: DumpLayout, members: Members, ahead: Ahead): LineFormat;
}
