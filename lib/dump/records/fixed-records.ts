import type { LineDecoder } from "@/lib/dump/encodings/line-decoder";
import { type ByteReader, Damage } from "@/lib/dump/layout";
import { PIECE_BYTES, type PlainRuns } from "@/lib/dump/lines/plain-runs";
import { counted } from "@/lib/words";
import { ByteWindow } from "./byte-window";

/** What transfer programs and editors append to a file: line ends, an end-of-file mark, zeros. */
const APPENDED = new Set([0x00, 0x0a, 0x0d, 0x15, 0x25, 0x1a]);

/** RECFM=F or FB: records of one length, back to back, with no line ends. */
export class FixedRecords implements ByteReader {
  private readonly window = new ByteWindow();

  constructor(
    private readonly length: number,
    private readonly decoder: LineDecoder,
    private readonly runs: PlainRuns | undefined,
  ) {}

  push(chunk: Uint8Array): void {
    const { window, length, decoder, runs } = this;
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      window.append(chunk.subarray(at, at + PIECE_BYTES));
      runs?.refresh();
      for (; ; window.start += length) {
        runs?.take(window, window.end + 1, length, decoder.ascii);
        if (window.length < length) break;
        decoder.record(window.view, window.start, window.start + length);
      }
    }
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
