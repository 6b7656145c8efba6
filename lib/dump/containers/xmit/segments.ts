import { type ByteReader, Damage } from "@/lib/dump/layout";
import { ByteWindow } from "@/lib/dump/records/byte-window";

const FIRST = 0x80;
const LAST = 0x40;
const CONTROL = 0x20;
/** No record of a data set or an unload comes near this. */
const LONGEST_RECORD = 1024 * 1024;

export interface SegmentReceiver {
  /** Once set, the rest of the file is padding. */
  readonly finished: boolean;
  /** The bytes are reused after the call. `offset` is where the record starts in the file. */
  record(bytes: Uint8Array, control: boolean, offset: number): void;
}

/** Joins the segments of a NETDATA stream. Byte 0 of each: its length, these two bytes included. Byte 1: flags. */
export class Segments implements ByteReader {
  /** Bytes after the last record that are not padding. */
  surplus = 0;
  private readonly window = new ByteWindow();
  private readonly joined = new ByteWindow();
  private open: { offset: number; control: boolean } | undefined;

  constructor(private readonly receiver: SegmentReceiver) {}

  push(chunk: Uint8Array): void {
    const { window, joined, receiver } = this;
    window.append(chunk);
    while (!receiver.finished && window.length >= 2) {
      const length = window.view.getUint8(window.start);
      const flags = window.view.getUint8(window.start + 1);
      if (length < 2) throw new Damage(window.offset, `a segment gives its length as ${length}`);
      if (Boolean(flags & FIRST) === Boolean(this.open) || joined.length > LONGEST_RECORD)
        throw new Damage(window.offset, "the segments of a record do not fit together");
      if (window.length < length) return;
      this.open ??= { offset: window.offset, control: Boolean(flags & CONTROL) };
      joined.append(window.bytes.subarray(window.start + 2, window.start + length));
      window.start += length;
      if (!(flags & LAST)) continue;
      receiver.record(joined.rest(), this.open.control, this.open.offset);
      joined.start = joined.end;
      this.open = undefined;
    }
    if (!receiver.finished) return;
    this.surplus += window.rest().filter((byte) => byte !== 0x40 && byte !== 0).length;
    window.start = window.end;
  }

  end(): void {
    const { window } = this;
    if (!this.receiver.finished) throw new Damage(window.offset + window.length, "it ends before its trailer record");
  }
}
