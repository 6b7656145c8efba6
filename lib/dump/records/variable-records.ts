import type { PlainRuns } from "@/lib/dump/lines/plain-runs";
import { LONGEST_RECORD, MarkedRecords } from "./marked-records";
import type { TextSink } from "./record-list";

/** Byte 2 of a descriptor, in spanned records: bit 1 means that a segment follows, bit 2 that one came before. */
const CONTINUES = 1;
const CONTINUED = 2;

/**
 * The length in the record or block descriptor word at `at`, or 0 if there is none.
 * Bytes 0-1: the length, these four bytes included. Byte 2: segment flags. Byte 3: zero.
 */
export function descriptorLength(bytes: Uint8Array, at: number): number {
  const length = ((bytes[at] ?? 0) << 8) | (bytes[at + 1] ?? 0);
  return length >= 4 && length <= LONGEST_RECORD && (bytes[at + 2] ?? 4) < 4 && bytes[at + 3] === 0 ? length : 0;
}

/** On tape, a block's descriptor can have its top bit set and the length in the other 31. */
export function blockLength(bytes: Uint8Array, at: number): number {
  const [first = 0, second = 0, third = 0, fourth = 0] = bytes.subarray(at, at + 4);
  const large = (second << 16) | (third << 8) | fourth;
  return first === 0x80 && large >= 8 ? large : descriptorLength(bytes, at);
}

function followDescriptors(bytes: Uint8Array, from: number, to: number): { count: number; end: number } {
  let end = from;
  let count = 0;
  while (end < to && descriptorLength(bytes, end) > 0) {
    end += descriptorLength(bytes, end);
    count++;
  }
  return { count, end };
}

/** Whether a file is made of variable records, and whether these stand in blocks. */
export function sniffDescriptors(head: Uint8Array): "rdw" | "bdw" | undefined {
  const outer = followDescriptors(head, 0, head.length);
  const first = blockLength(head, 0);
  const inner = followDescriptors(head, 4, first);
  if (inner.count > 0 && (inner.end === first || inner.count >= 3)) return "bdw";
  return outer.count >= 2 || (outer.count === 1 && outer.end === head.length) ? "rdw" : undefined;
}

/** RECFM=V, VB or VBS, transferred with its descriptor words. */
export class VariableRecords extends MarkedRecords {
  private spanning = false;
  private leftInBlock = 0;

  constructor(
    private readonly blocked: boolean,
    sink: TextSink,
    runs?: PlainRuns,
  ) {
    super(sink, runs);
  }

  override end(): void {
    if (this.hasRest() || this.leftInBlock > 0 || this.spanning)
      throw this.damage("it ends in the middle of a record or block");
  }

  protected next(): number {
    const { window } = this;
    if (window.length < 4) return 0;
    const startsBlock = this.blocked && this.leftInBlock === 0;
    const length = (startsBlock ? blockLength : descriptorLength)(window.bytes, window.start);
    if (length === 0) throw this.damage("a record does not start with a descriptor word");
    if (startsBlock) {
      this.leftInBlock = length - 4;
      return 4;
    }
    if (this.blocked && length > this.leftInBlock) throw this.damage("a record runs past its block");
    if (window.length < length) return 0;
    this.segment(window.view.getUint8(window.start + 2), window.start + 4, window.start + length);
    if (this.blocked) this.leftInBlock -= length;
    return length;
  }

  private segment(flags: number, start: number, end: number): void {
    const { window, parts } = this;
    if (Boolean(flags & CONTINUED) !== this.spanning || parts.length > LONGEST_RECORD)
      throw this.damage("the segments of a spanned record do not fit together");
    this.spanning = Boolean(flags & CONTINUES);
    if (flags === 0) {
      this.list.add(start, end);
      return;
    }
    parts.append(window.bytes.subarray(start, end));
    if (!this.spanning) this.endRecord();
  }
}
