/** What the ISPF editor saves with PACK ON: a header, then run-length codes that go on across records. */
import { Damage, MAX_RECORD_LENGTH, type RecordReader, type RecordSink } from "@/lib/dump/layout";
import { type Remark, remark } from "@/lib/findings";
import { ByteWindow } from "./byte-window";

const [BLANK, FIXED, VARIABLE, END] = [0x40, 0xc6, 0xe5, 0xff];
const HEADER = 8;
/** Those past F7 and 77, less their top bit. */
const [LONG, REPEAT, ENDS_RECORD] = [1, 2, 4];
const CODES = new Set([0x78, 0x79, 0x7a, 0x7b, 0x7c, 0x7e, 0xf8, 0xf9, 0xfc, 0xfd]);

/** 00 01 40, F or V, and the record length in four bytes. */
export function isPacked(bytes: Uint8Array): boolean {
  if (bytes[0] !== 0 || bytes[1] !== 1 || bytes[2] !== BLANK) return false;
  const [format, top, high, third = 0, fourth = 0] = bytes.subarray(3, HEADER);
  const length = third * 256 + fourth;
  return (format === FIXED || format === VARIABLE) && !top && !high && length > 0 && length <= MAX_RECORD_LENGTH;
}

/** The start of a packed member that was transferred as text, which cannot be undone. */
export const TRANSLATED_PACKED = /^\0\x01 [FV]\0\0/;

export const packedAsText = (): Remark =>
  remark(
    "ISPF_PACKED",
    "It is ISPF-packed and was transferred as text, so what was written is not its source. Ask for it in binary, or saved with PACK OFF.",
  );

export class PackedRecords implements RecordReader {
  /** What follows the end code is padding. */
  finished = false;
  private readonly window = new ByteWindow();
  private readonly text = new ByteWindow();
  /** 0 for variable records. */
  private length: number | undefined;

  constructor(
    private readonly sink: RecordSink,
    private readonly unpacked: (bytes: number) => void = () => {},
  ) {}

  get offset(): number {
    return this.window.offset;
  }

  push(chunk: Uint8Array): void {
    const { window } = this;
    if (!this.finished) window.append(chunk);
    if (this.length === undefined) {
      if (window.length < HEADER) return;
      this.length = window.bytes[window.start + 3] === FIXED ? window.view.getUint16(window.start + 6) : 0;
      window.start += HEADER;
    }
    while (!this.finished && window.length > 0) {
      const used = this.next();
      if (used === 0) return;
      window.start += used;
    }
  }

  end(): void {
    if (!this.finished) throw new Damage(this.offset, "the ISPF-packed text has no end code");
  }

  /** Every count is one less than it means. Returns the code's length, or 0 if it is not all there. */
  private next(): number {
    const { view, bytes, start, length } = this.window;
    const code = view.getUint8(start);
    if (code === END) {
      if (this.text.length > 0) this.handOn(this.text.length);
      this.finished = true;
      return 1;
    }
    const short = (code & 0x7f) < 0x78;
    if (!short && !CODES.has(code)) throw new Damage(this.offset, "the ISPF-packed text has an unknown code");
    const traits = short ? 0 : code;
    const head = short ? 1 : traits & LONG ? 3 : 2;
    const count = (short ? code & 0x7f : traits & LONG ? view.getUint16(start + 1) : view.getUint8(start + 1)) + 1;
    const used = head + (code & 0x80 ? count : traits & REPEAT ? 1 : 0);
    if (length < used) return 0;
    this.unpacked(count);
    this.text.append(
      code & 0x80
        ? bytes.subarray(start + head, start + used)
        : new Uint8Array(count).fill(traits & REPEAT ? view.getUint8(start + head) : BLANK),
    );
    if (this.length) while (this.text.length >= this.length) this.handOn(this.length);
    else if (this.text.length > MAX_RECORD_LENGTH) throw new Damage(this.offset, "an ISPF-packed record does not end");
    else if (traits & ENDS_RECORD) this.handOn(this.text.length);
    return used;
  }

  private handOn(length: number): void {
    const { text } = this;
    text.start += length;
    this.sink.record(text.view, text.start - length, text.start);
  }
}
