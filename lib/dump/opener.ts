import type { Remark } from "@/lib/findings";
import type { ByteReader, FileLayout, Sample } from "./layout";
import type { DumpListener } from "./listener";

export interface DumpResult {
  format: string;
  encoding: string;
  /** How its records are laid out, in words. */
  records: string;
  /** Members begun, whether or not they were whole. */
  banners: number;
  damaged: boolean;
  /** It is a job with steps that load no member. */
  otherWork: boolean;
  remarks: Remark[];
}

/** A dump whose form is known, ready for its bytes. */
export interface OpenDump {
  reader: ByteReader;
  /** No more bytes come, though the dump goes on. The open member ends here. */
  stop(): void;
  /** Drops the open member, whose end is lost, and returns its name. */
  abandon(): string | undefined;
  result(): DumpResult;
}

/** A dump that a container holds. It reports its own damage. */
export interface InnerDump {
  push(chunk: Uint8Array): void;
  end(whole?: boolean): DumpResult;
  abandon(): DumpResult & { lost: string | undefined };
}

export interface Opening {
  head: Uint8Array;
  size: number | undefined;
  layout: FileLayout;
  listener: DumpListener;
  /** Gives a reader for a data set that starts like a dump. */
  inner(sample: Sample): InnerDump | undefined;
}

export type Opener = (opening: Opening) => OpenDump;
