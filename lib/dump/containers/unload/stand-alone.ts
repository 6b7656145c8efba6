import type { Container } from "@/lib/dump/containers/container";
import { field } from "@/lib/dump/containers/data-set";
import { type ByteReader, Damage } from "@/lib/dump/layout";
import { ByteWindow } from "@/lib/dump/records/byte-window";
import { BLOCK_HEADER, startsUnload, Unload } from "./unload";

const EXTENTS_RECORD = 276;
const HEADER_RECORDS = [52, 56];

/** An unload whose records stand back to back. After the first two they are whole blocks, which give their own lengths. */
class BareUnload implements ByteReader {
  private readonly window = new ByteWindow();
  private begun = false;

  constructor(private readonly unload: Unload) {}

  push(chunk: Uint8Array): void {
    const { window } = this;
    window.append(chunk);
    if (!this.begun) {
      if (window.length < 56 + EXTENTS_RECORD + BLOCK_HEADER) return;
      // The first block is the directory's, with a key of 8 bytes and data of 256.
      const first = HEADER_RECORDS.find((each) => field(window.rest(), each + EXTENTS_RECORD + 9, 3) === 0x080100);
      if (!first) throw new Damage(0, "no directory follows the library's header records");
      this.begun = true;
      this.take(first);
      this.take(EXTENTS_RECORD);
    }
    while (window.length >= BLOCK_HEADER) {
      const length = BLOCK_HEADER + window.view.getUint8(window.start + 9) + window.view.getUint16(window.start + 10);
      if (window.length < length) return;
      this.take(length);
    }
  }

  end(): void {
    const { window } = this;
    if (window.rest().some((byte) => byte !== 0 && byte !== 0x1a))
      throw new Damage(window.offset, "it ends in the middle of a block");
    this.unload.end(window.offset);
  }

  private take(length: number): void {
    const { window } = this;
    this.unload.record(window.rest().subarray(0, length), window.offset);
    window.start += length;
  }
}

export const UNLOAD: Container = {
  id: "unload",
  label: "IEBCOPY unload",
  sign: "Its first record has IEBCOPY's mark, CA 6D 0F.",
  is: startsUnload,
  open: ({ library }) => new BareUnload(new Unload(library)),
  openRecords: ({ library }) => new Unload(library),
};
