import type { ByteReader, DumpLayout } from "./layout";
import type { Members } from "./lines/members";
import type { DumpListener } from "./listener";

/** A dump whose form is known, ready for its bytes. */
export interface OpenDump {
  reader: ByteReader;
  members: Members;
  /** A member that is being read, and that `members` does not know of yet. */
  pending?(): string | undefined;
  describe(): { format: string; encoding: string; records: string };
}

export type Opener = (
  head: Uint8Array,
  size: number | undefined,
  layout: DumpLayout,
  listener: DumpListener,
) => OpenDump;
