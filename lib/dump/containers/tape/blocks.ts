/** An AWS or HET image: chunks, each after its length, that of the one before (both little-endian), flags and a zero. */
import { Inflate } from "pako";
import { type ByteReader, Damage, Unreadable } from "@/lib/dump/layout";
import { ByteWindow } from "@/lib/dump/records/byte-window";

const HEADER = 6;
const [FIRST, MARK, LAST, BZIP2, ZLIB] = [0x80, 0x40, 0x20, 0x02, 0x01];
/** Twice what any drive writes. */
const LONGEST_BLOCK = 512 * 1024;
/** Enough to see the second header. */
export const TAPE_SIGN_BYTES = 0xffff + 2 * HEADER;

export interface BlockReceiver {
  /** `bytes` are absent for a block that does not inflate, and reused after the call. */
  block(bytes: Uint8Array | undefined, offset: number): void;
  mark(offset: number): void;
  end(offset: number): void;
}

const lengthAt = (bytes: Uint8Array, at: number): number => (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8);

function isHeader(bytes: Uint8Array, at: number, previous: number): boolean {
  const flags = bytes[at + 4] ?? 0xff;
  if (lengthAt(bytes, at + 2) !== previous || flags & 0x1c || bytes[at + 5] !== 0) return false;
  return (flags === MARK) === (lengthAt(bytes, at) === 0) && (flags === MARK || !(flags & MARK));
}

/** It has no mark of its own, but its first two headers chain. One that is cut before the second starts with a label. */
export function isTape(head: Uint8Array): boolean {
  if (!isHeader(head, 0, 0) || !((head[4] ?? 0) & (FIRST | MARK))) return false;
  const length = lengthAt(head, 0);
  return head.length >= length + 2 * HEADER ? isHeader(head, length + HEADER, length) : length === 80;
}

const TOO_LONG = new RangeError();

function inflated(packed: Uint8Array): Uint8Array | undefined {
  const inflate = new Inflate({ chunkSize: 16 * 1024 });
  const block = new ByteWindow();

  inflate.onData = (chunk) => {
    if (block.length + chunk.length > LONGEST_BLOCK) throw TOO_LONG;
    block.append(chunk);
  };
  try {
    return inflate.push(packed, true) && inflate.ended && !inflate.err ? block.rest() : undefined;
  } catch (error) {
    if (error === TOO_LONG) return undefined;
    throw error;
  }
}

export class TapeBlocks implements ByteReader {
  private readonly window = new ByteWindow();
  private readonly joined = new ByteWindow();
  private previous = 0;
  private begunAt: number | undefined;
  /** Zeros have followed a tape mark, as where the image was filled up to a record length. */
  private filling = false;

  constructor(private readonly receiver: BlockReceiver) {}

  push(chunk: Uint8Array): void {
    const { window } = this;
    window.append(chunk);
    while (window.length >= HEADER) {
      const { bytes, start, offset } = window;
      if (this.previous === 0 && bytes.subarray(start, start + HEADER).every((byte) => byte === 0)) {
        this.filling = true;
        window.start += HEADER;
        continue;
      }
      const [length, flags] = [lengthAt(bytes, start), bytes[start + 4] as number];
      const starts = Boolean(flags & (FIRST | MARK));
      if (this.filling || !isHeader(bytes, start, this.previous) || starts !== (this.begunAt === undefined))
        throw new Damage(offset, "the headers of its blocks do not follow from each other");
      if (window.length < HEADER + length) return;
      this.previous = length;
      window.start += HEADER + length;
      if (flags === MARK) this.receiver.mark(offset);
      else this.join(bytes.subarray(start + HEADER, start + HEADER + length), flags, offset);
    }
  }

  end(): void {
    const { window } = this;
    if (this.begunAt !== undefined || window.rest().some((byte) => byte !== 0 && byte !== 0x1a))
      throw new Damage(window.offset, "it ends in the middle of a block");
    this.receiver.end(window.offset);
  }

  /** A block is compressed whole, and cut into chunks after that. */
  private join(chunk: Uint8Array, flags: number, offset: number): void {
    const { joined } = this;
    if (flags & BZIP2)
      throw new Unreadable(
        "It is a tape image whose blocks are compressed with bzip2, which is not supported. Convert it with Hercules' hetupd -d, or ask for an AWS image.",
      );
    if (joined.length + chunk.length > LONGEST_BLOCK) throw new Damage(offset, "a block does not end");
    const begunAt = this.begunAt ?? offset;
    this.begunAt = flags & LAST ? undefined : begunAt;
    joined.append(chunk);
    if (!(flags & LAST)) return;
    const block = joined.rest();
    joined.start = joined.end;
    this.receiver.block(flags & ZLIB ? inflated(block) : block, begunAt);
  }
}
