import { Damage, type RecordReader } from "@/lib/dump/layout";
import { PIECE_BYTES, type PlainRuns } from "@/lib/dump/lines/plain-runs";
import { counted } from "@/lib/words";
import { ByteWindow } from "./byte-window";
import type { TextSink } from "./record-list";

/** What transfer programs and editors append to a file: line ends, an end-of-file mark, zeros. */
const APPENDED = new Set([0x00, 0x0a, 0x0d, 0x15, 0x25, 0x1a]);

/** RECFM=F or FB: records of one length, back to back, with no line ends. */
export class FixedRecords implements RecordReader {
  private readonly window = new ByteWindow();
  /** Records of zeros alone. At the file's end they are padding. */
  private zeros = 0;

  constructor(
    private readonly length: number,
    private readonly decoder: TextSink,
    private readonly runs?: PlainRuns,
  ) {}

  get offset(): number {
    return this.window.offset;
  }

  push(chunk: Uint8Array): void {
    const { window, length, decoder, runs } = this;
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      window.append(chunk.subarray(at, at + PIECE_BYTES));
      runs?.refresh();
      for (; ; window.start += length) {
        if (this.zeros === 0) runs?.take(window, window.end + 1, length, decoder.ascii);
        if (window.length < length) break;
        this.read(window.start);
      }
    }
  }

  private read(at: number): void {
    const { window, length, decoder } = this;
    if (window.bytes[at] === 0 && window.bytes.subarray(at, at + length).every((byte) => byte === 0)) {
      this.zeros++;
      return;
    }
    for (; this.zeros > 0; this.zeros--) decoder.record(new DataView(new ArrayBuffer(length + 8)), 0, length);
    decoder.record(window.view, at, at + length);
  }

  end(): void {
    const { window } = this;
    if (window.rest().every((byte) => APPENDED.has(byte))) return;
    throw new Damage(
      window.offset,
      `its last record has ${counted(window.length, "byte")} of ${this.length} (unless that record length is wrong, or these are variable records that were sent without their RDWs)`,
    );
  }
}
