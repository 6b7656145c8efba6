import { encodeSingleByte, tableOf } from "@/lib/dump/encodings/code-pages";
import { createLineDecoder, type DecoderOptions, type LineDecoder } from "@/lib/dump/encodings/line-decoder";
import { sourceOnly } from "@/lib/dump/formats/source-only";
import { type DumpLayout, MAX_RECORD_LENGTH, type RecordSink } from "@/lib/dump/layout";
import { bytesOf } from "@/lib/dump/records/byte-window";
import { isPacked } from "@/lib/dump/records/packed-records";
import { LineRouter } from "./line-router";
import type { Members } from "./members";
import { PackedMember } from "./packed-member";

const BLANK = 0x40;

/** Stands before the decoder of EBCDIC records, and takes the cards of a packed member from it. */
export class PackedCards implements RecordSink {
  readonly ascii: Uint8Array | undefined;
  private readonly banner: Uint8Array;
  private packed: PackedMember | undefined;

  constructor(
    private readonly decoder: LineDecoder,
    private readonly members: Members,
    private readonly options: DumpLayout & DecoderOptions & { traced: boolean },
  ) {
    this.ascii = decoder.ascii;
    this.banner = encodeSingleByte(options.banner, tableOf(options.encoding));
  }

  record(view: DataView, start: number, end: number): void {
    const { members } = this;
    const from = Math.min(end, start + this.options.leftMargin);
    if (this.packed && this.isBanner(bytesOf(view, start, end))) this.end();
    if (!this.packed && view.getUint8(from) === 0 && members.current && members.cutter.lines === 0)
      if (isPacked(bytesOf(view, from, end))) this.begin();
    if (!this.packed) {
      this.decoder.record(view, start, end);
      return;
    }
    const { lineNumber } = members;
    this.packed.push(bytesOf(view, from, end));
    members.lineNumber = lineNumber + 1;
    if (this.packed.finished) this.end();
  }

  end(): void {
    this.packed?.end();
    this.packed = undefined;
    this.members.unpacking = false;
  }

  private isBanner(card: Uint8Array): boolean {
    return this.banner.length > 0 && this.banner.every((byte, at) => card[at] === byte);
  }

  /** The unpacked lines get a blank margin, and can hold no banner. */
  private begin(): void {
    const { members, options } = this;
    const { leftMargin } = options;
    const decoder = createLineDecoder(options, new LineRouter(sourceOnly(members), members, options.traced));
    const line = new Uint8Array(leftMargin + MAX_RECORD_LENGTH + 16).fill(BLANK, 0, leftMargin);
    const lineView = new DataView(line.buffer);
    members.unpacking = true;
    this.packed = new PackedMember(members, {
      record: (view, start, end) => {
        line.set(bytesOf(view, start, end), leftMargin);
        decoder.record(lineView, 0, leftMargin + end - start);
      },
    });
  }
}
