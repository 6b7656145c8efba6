import type { Statistics } from "@/lib/dump/listener";
import type { StoredFile } from "@/lib/extraction/outputs/output";
import type { ChosenSettings } from "@/lib/extraction/settings/plan";
import type { Finding } from "@/lib/findings";
import type { Content } from "@/lib/inventory/contents";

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
}

export interface DumpRecord extends ChosenSettings {
  path: string;
  format: string;
  encoding: string;
  records: string;
  members: number;
}

/** A file that was carried over byte for byte and is not mainframe source. */
export interface CarriedRecord {
  path: string;
  bytes: number;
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
