import { type Remark, remark } from "@/lib/findings";
import { grouped } from "@/lib/words";
import { type ByteReader, Damage, type DumpLayout, HEAD_BYTES, Unreadable } from "./layout";
import type { DumpListener } from "./listener";
import { openDump } from "./open-dump";
import type { OpenDump, Opener } from "./opener";
import { ByteWindow } from "./records/byte-window";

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

/** Splits one dump into members. Bytes go in as they come, and memory does not grow with the dump. */
export class DumpSplitter {
  private readonly head = new ByteWindow();
  private dump: OpenDump | undefined;
  private damage: Remark | undefined;

  constructor(
    private readonly layout: DumpLayout,
    private readonly listener: DumpListener,
    /** The dump's size in bytes, where it is known. */
    private readonly size?: number,
    private readonly opener: Opener = openDump,
  ) {}

  push(chunk: Uint8Array): void {
    if (this.dump) {
      this.guarded(this.dump, (reader) => reader.push(chunk));
      return;
    }
    this.head.append(chunk);
    if (this.head.length >= HEAD_BYTES) this.open(this.size);
  }

  /** `whole` is false where only the dump's start was pushed, as for a preview. The open member then ends there. */
  end(whole = true): DumpResult {
    const dump = this.dump ?? this.open(this.size ?? this.head.length);
    this.guarded(dump, (reader) => (whole ? reader.end() : dump.members.close()));
    const remarks = [...dump.members.onDump.drain(), ...(this.damage ? [this.damage] : [])];
    return {
      ...dump.describe(),
      banners: dump.members.count,
      damaged: Boolean(this.damage),
      otherWork: dump.members.idleSteps > 0,
      remarks,
    };
  }

  private open(size: number | undefined): OpenDump {
    const bytes = this.head.rest();
    const dump = this.opener(bytes.subarray(0, HEAD_BYTES), size, this.layout, this.listener);
    this.dump = dump;
    this.guarded(dump, (reader) => reader.push(bytes));
    return dump;
  }

  private guarded({ reader, members, pending }: OpenDump, step: (reader: ByteReader) => void): void {
    if (this.damage) return;
    try {
      step(reader);
    } catch (error) {
      if (!(error instanceof Damage || error instanceof Unreadable)) throw error;
      const name = members.abandon() ?? pending?.();
      if (error instanceof Unreadable) {
        this.damage = remark("UNREADABLE_DUMP", `${error.message} The file was carried over unchanged.`);
        return;
      }
      const lost = name === undefined ? "Nothing after that" : `Neither the member ${name} nor anything after it`;
      this.damage = remark(
        "DAMAGED_DUMP",
        `It is damaged or cut short at offset ${grouped(error.offset)}: ${error.message}. ${lost} was extracted. Ask for it to be transferred again, in binary.`,
      );
    }
  }
}
