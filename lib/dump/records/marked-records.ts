import { Damage, type RecordReader } from "@/lib/dump/layout";
import type { PlainRuns } from "@/lib/dump/lines/plain-runs";
import { ByteWindow } from "./byte-window";
import { RecordList, type TextSink } from "./record-list";

const END_OF_FILE = 0x1a;
/** An unload's records are a block and its header, so a little longer than any other. */
export const LONGEST_RECORD = 32_800;

/** Reads records that a length or a code marks out. A subclass knows the marks. */
export abstract class MarkedRecords implements RecordReader {
  protected readonly window = new ByteWindow();
  /** The parts of a record that has not ended. */
  protected readonly parts = new ByteWindow();
  /** For the records that lie whole in the window. */
  protected readonly list: RecordList;

  constructor(
    private readonly sink: TextSink,
    runs?: PlainRuns,
  ) {
    this.list = new RecordList(this.window, sink, runs);
  }

  get offset(): number {
    return this.window.offset;
  }

  push(chunk: Uint8Array): void {
    this.window.append(chunk);
    try {
      for (let used = this.next(); used > 0; used = this.next()) this.window.start += used;
    } finally {
      this.list.flush();
    }
  }

  end(): void {
    if (this.hasRest()) throw this.damage("it ends in the middle of a record");
  }

  /** Reads what stands at the window's start. Returns its length, or 0 if it is not all there. */
  protected abstract next(): number;

  protected hasRest(): boolean {
    return this.parts.length > 0 || this.window.rest().some((byte) => byte !== END_OF_FILE);
  }

  protected damage(cause: string): Damage {
    return new Damage(this.offset, cause);
  }

  protected addPart(bytes: Uint8Array): void {
    if (this.parts.length + bytes.length > LONGEST_RECORD) throw this.damage("a record does not end");
    this.parts.append(bytes);
  }

  /** Hands on the record that its parts make. */
  protected endRecord(): void {
    const { parts } = this;
    this.list.flush();
    this.sink.record(parts.view, parts.start, parts.end);
    parts.start = parts.end;
  }
}
