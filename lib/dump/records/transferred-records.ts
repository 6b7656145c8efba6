/** The ways in which file transfers keep records apart, besides the descriptor words of z/OS itself. */
import { Damage, type RecordReader } from "@/lib/dump/layout";
import type { PlainRuns } from "@/lib/dump/lines/plain-runs";
import { ByteWindow } from "./byte-window";
import { RecordList, type TextSink } from "./record-list";
import { descriptorLength, LONGEST_RECORD } from "./variable-records";

const END_OF_FILE = 0x1a;

abstract class Transferred implements RecordReader {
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
    if (this.parts.length > 0 || this.window.rest().some((byte) => byte !== END_OF_FILE))
      throw this.damage("it ends in the middle of a record");
  }

  /** Reads what stands at the window's start. Returns its length, or 0 if it is not all there. */
  protected abstract next(): number;

  protected damage(cause: string): Damage {
    return new Damage(this.offset, cause);
  }

  protected addPart(bytes: Uint8Array): void {
    if (this.parts.length + bytes.length > LONGEST_RECORD) throw this.damage("a record does not end");
    this.parts.append(bytes);
  }

  protected endRecord(): void {
    const { parts } = this;
    this.sink.record(parts.view, parts.start, parts.end);
    parts.start = parts.end;
  }
}

/** The record mode of z/OSMF: four bytes of length, which do not count themselves. */
export class CountedRecords extends Transferred {
  protected next(): number {
    const { view, start, length } = this.window;
    if (length < 4) return 0;
    const count = view.getUint32(start);
    if (count > LONGEST_RECORD) throw this.damage("a record does not start with its length");
    if (length < count + 4) return 0;
    this.list.add(start + 4, start + 4 + count);
    return count + 4;
  }
}

/** A text transfer with RDWs: each record is followed by a line end that its RDW does not count. */
export class DescribedLines extends Transferred {
  constructor(
    private readonly lineEnd: number[],
    sink: TextSink,
    runs?: PlainRuns,
  ) {
    super(sink, runs);
  }

  override end(): void {
    const { window } = this;
    // The last line may lack its end.
    if (window.length >= 4 && descriptorLength(window.bytes, window.start) === window.length)
      this.push(Uint8Array.from(this.lineEnd));
    super.end();
  }

  protected next(): number {
    const { bytes, start, length } = this.window;
    if (length < 4) return 0;
    const count = descriptorLength(bytes, start);
    if (count === 0) throw this.damage("a record does not start with a descriptor word");
    if (length < count + this.lineEnd.length) return 0;
    if (this.lineEnd.some((byte, at) => bytes[start + count + at] !== byte))
      throw this.damage("a record is not followed by its line end");
    this.list.add(start + 4, start + count);
    return count + this.lineEnd.length;
  }
}

const [LAST_OF_RECORD, LAST_OF_FILE, SUSPECT, RESTART_MARKER] = [0x80, 0x40, 0x20, 0x10];

/** FTP's MODE B (RFC 959, 3.4.2): blocks of a byte of flags, two of length, and data. */
export class FtpBlocks extends Transferred {
  private finished = false;

  override end(): void {
    super.end();
    if (!this.finished) throw this.damage("it ends before the block that marks its end");
  }

  protected next(): number {
    const { view, bytes, start, length } = this.window;
    if (length < 3) return 0;
    const [flags, count] = [view.getUint8(start), view.getUint16(start + 1)];
    if (flags & 0x0f || this.finished) throw this.damage("a block does not start with a header");
    if (flags & SUSPECT) throw this.damage("the sender marked a block as faulty");
    if (length < count + 3) return 0;
    if (!(flags & RESTART_MARKER)) this.addPart(bytes.subarray(start + 3, start + 3 + count));
    this.finished = Boolean(flags & LAST_OF_FILE);
    if (flags & LAST_OF_RECORD || (this.finished && this.parts.length > 0)) this.endRecord();
    return count + 3;
  }
}

const ESCAPE = 0xff;

/** FTP's STRU R (RFC 959, 3.4.1): FF 01 ends a record, FF 02 the file, FF 03 both, and FF FF is the byte FF. */
export class FtpRecords extends Transferred {
  private finished = false;

  protected next(): number {
    const rest = this.window.rest();
    if (rest.length < 2) return 0;
    if (this.finished) throw this.damage("data follows the mark of its end");
    if (rest[0] !== ESCAPE) {
      const at = rest.indexOf(ESCAPE);
      this.addPart(at < 0 ? rest : rest.subarray(0, at));
      return at < 0 ? rest.length : at;
    }
    const code = rest[1] as number;
    if (code === ESCAPE) this.addPart(rest.subarray(0, 1));
    else if (code < 1 || code > 3) throw this.damage("the byte FF is followed by no known code");
    else if (code & 1 || this.parts.length > 0) this.endRecord();
    this.finished = code === 2 || code === 3;
    return 2;
  }
}
