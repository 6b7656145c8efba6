/** The ways in which file transfers keep records apart, besides the descriptor words of z/OS itself. */
import type { PlainRuns } from "@/lib/dump/lines/plain-runs";
import { LONGEST_RECORD, MarkedRecords } from "./marked-records";
import type { TextSink } from "./record-list";
import { descriptorLength } from "./variable-records";

/** The record mode of z/OSMF: four bytes of length, which do not count themselves. */
export class CountedRecords extends MarkedRecords {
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
export class DescribedLines extends MarkedRecords {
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
export class FtpBlocks extends MarkedRecords {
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
export class FtpRecords extends MarkedRecords {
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
