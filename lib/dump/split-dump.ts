import { type Remark, remark } from "@/lib/findings";
import { grouped } from "@/lib/words";
import { innerLayout } from "./detection/sight-dump";
import { type ByteReader, Damage, Enough, type FileLayout, HEAD_BYTES, type Sample, Unreadable } from "./layout";
import type { DumpListener } from "./listener";
import { openDump } from "./open-dump";
import type { DumpResult, InnerDump, OpenDump, Opener } from "./opener";
import { ByteWindow } from "./records/byte-window";

/** Containers within containers. One that lies deeper is written as a binary member. */
const DEEPEST = 8;

/** Splits one dump into members. Bytes go in as they come, and memory does not grow with the dump. */
export class DumpSplitter implements InnerDump {
  private readonly head = new ByteWindow();
  private dump: OpenDump | undefined;
  private damage: Remark | undefined;
  private sated = false;

  constructor(
    private readonly layout: FileLayout,
    private readonly listener: DumpListener,
    /** The dump's size in bytes, where it is known. */
    private readonly size?: number,
    private readonly opener: Opener = openDump,
    private readonly depth = 0,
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
    const dump = this.dump ?? this.open(this.size ?? (whole ? this.head.length : undefined));
    if (whole) this.guarded(dump, (reader) => reader.end());
    if (!whole || this.sated) {
      this.sated = false;
      this.guarded(dump, () => dump.stop());
    }
    return this.resultOf(dump);
  }

  abandon(): DumpResult & { lost: string | undefined } {
    const dump = this.dump ?? this.open(undefined);
    const lost = dump.abandon();
    return { ...this.resultOf(dump), lost };
  }

  private resultOf(dump: OpenDump): DumpResult {
    const result = dump.result();
    return this.damage ? { ...result, damaged: true, remarks: [...result.remarks, this.damage] } : result;
  }

  private open(size: number | undefined): OpenDump {
    const { layout, listener, depth } = this;
    const inner = (sample: Sample): InnerDump | undefined => {
      const found = depth < DEEPEST ? innerLayout(sample, layout) : undefined;
      return found && new DumpSplitter(found, listener, sample.size, openDump, depth + 1);
    };
    const bytes = this.head.rest();
    const dump = this.opener({ head: bytes.subarray(0, HEAD_BYTES), size, layout, listener, inner });
    this.dump = dump;
    this.guarded(dump, (reader) => reader.push(bytes));
    return dump;
  }

  private guarded(dump: OpenDump, step: (reader: ByteReader) => void): void {
    if (this.damage || this.sated) return;
    try {
      step(dump.reader);
    } catch (error) {
      if (error instanceof Enough) this.sated = true;
      else if (error instanceof Damage || error instanceof Unreadable)
        this.damage = this.explain(error, dump.abandon());
      else throw error;
    }
  }

  private explain(error: Damage | Unreadable, name: string | undefined): Remark {
    const lost = name === undefined ? "Nothing after that" : `Neither the member ${name} nor anything after it`;
    // What becomes of a file that gave no member is for the caller to say.
    if (error instanceof Unreadable)
      return remark("UNREADABLE_DUMP", name === undefined ? error.message : `${error.message} ${lost} was extracted.`);
    const subject = this.depth === 0 ? "It" : "The data set inside it";
    return remark(
      "DAMAGED_DUMP",
      `${subject} is damaged or cut short at offset ${grouped(error.offset)}: ${error.message}. ${lost} was extracted. Ask for it to be transferred again, in binary.`,
    );
  }
}
