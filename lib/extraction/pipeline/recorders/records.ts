import type { Statistics } from "@/lib/dump/listener";
import type { StoredFile } from "@/lib/extraction/outputs/output";
import type { ChosenSettings } from "@/lib/extraction/settings/plan";
import type { Finding } from "@/lib/findings";
import type { Content } from "@/lib/inventory/contents";

export type TypedBy = "text" | "place" | "reference" | "hand";

/** A member of a dump, or a loose file of mainframe source. */
export interface MemberRecord {
  /** Its true name, which its file name may differ from. */
  name: string;
  path: string;
  content: Content;
  lines: number;
  bytes: number;
  aliases: string[];
  /** The dump that it came from; null for a loose file. */
  dump: string | null;
  statistics?: Statistics | undefined;
  /** What decided its content, unless that was its extension or its dump's settings. */
  typedBy?: TypedBy | undefined;
  /** The path that a loose file came under, where it was written under another. */
  delivered?: string | undefined;
}

export interface DumpRecord extends ChosenSettings {
  path: string;
  format: string;
  encoding: string;
  records: string;
  members: number;
  /** The path that it came under, where its folder has another. */
  delivered?: string | undefined;
}

/** A file that was carried over byte for byte and is not mainframe source. */
export interface CarriedRecord {
  path: string;
  bytes: number;
  /** Neither its name nor its bytes say what it is, so it may hold source. */
  unrecognised?: true | undefined;
  /** The path that it came under, where it was written under another. */
  delivered?: string | undefined;
}

/** A file or member that was not written. */
export interface ExcludedRecord {
  path: string;
  reason: string;
}

/** Hears what becomes of every input, as it happens, so that nothing has to be kept in memory. */
export interface Recorder {
  /** `findings` are those on this member. They come through here alone. */
  member(member: MemberRecord, stored: StoredFile, findings: Finding[]): void;
  carried(file: CarriedRecord, stored: StoredFile): void;
  excluded(file: ExcludedRecord): void;
  dump(dump: DumpRecord): void;
  finding(finding: Finding): void;
}
