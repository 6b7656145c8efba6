/** What AMATERSE and TRSMAIN write: a header of 12 bytes, then codes of 12 bits. It has no mark and no checksum. */
import type { Container } from "@/lib/dump/containers/container";
import type { Contents } from "@/lib/dump/containers/contents";
import { type DataSetReader, FIXED, field, VARIABLE } from "@/lib/dump/containers/data-set";
import { type ByteReader, Damage, MAX_RECORD_LENGTH } from "@/lib/dump/layout";
import { LONGEST_RECORD } from "@/lib/dump/records/marked-records";
import { type CodeBook, MARK } from "./code-queue";
import { TersedLibrary } from "./library";
import { Pack } from "./pack";
import { Spack } from "./spack";

const HEADER = 12;
/** By byte 0. */
const KINDS = new Map([
  [2, { Book: Pack, library: false }],
  [5, { Book: Spack, library: false }],
  [7, { Book: Pack, library: true }],
  [9, { Book: Spack, library: true }],
]);
/** The file is made of records of this length. The last is filled up with a time stamp and stale bytes. */
const FILE_RECORD = 1024;

const lengthIn = (header: Uint8Array): number => field(header, 2) || field(header, 8, 4);

class Codes implements ByteReader {
  private readonly book: CodeBook;
  private readonly dataSet: DataSetReader;
  /** So many bytes of fixed records are handed on at a time. 0 where marks part the records. */
  private readonly batch: number;
  private readonly record = new Uint8Array(LONGEST_RECORD);
  private used = 0;
  private marked = false;
  private bits = 0;
  private bitCount = 0;
  private offset = HEADER;
  private endedAt: number | undefined;

  constructor(
    private readonly header: Uint8Array,
    private readonly contents: Contents,
  ) {
    const { Book = Pack, library = false } = KINDS.get(field(header, 0, 1)) ?? {};
    const [length, fixed] = [lengthIn(header), header[1] === 0 && !library];
    this.book = new Book();
    this.batch = fixed ? length * Math.ceil(4096 / length) : 0;
    this.dataSet = library
      ? new TersedLibrary(contents)
      : contents.sequential({ name: "DATASET", format: fixed ? FIXED : VARIABLE, length });
  }

  push(chunk: Uint8Array): void {
    const end = this.offset + chunk.length;
    for (let at = 0; at < chunk.length && this.endedAt === undefined; at++, this.offset++) {
      this.bits = ((this.bits & 0xfff) << 8) | (chunk[at] as number);
      this.bitCount += 8;
      if (this.bitCount < 12) continue;
      this.bitCount -= 12;
      this.read((this.bits >> this.bitCount) & 0xfff);
    }
    this.offset = end;
    if (this.endedAt !== undefined && end - this.endedAt > 2 * FILE_RECORD)
      throw new Damage(this.endedAt, "the code for its end stands before the end");
  }

  end(): void {
    const { endedAt } = this;
    if (endedAt === undefined) throw new Damage(this.offset, "it has no code for its end");
    if (this.batch && this.used % lengthIn(this.header) !== 0)
      throw new Damage(endedAt, "it unpacks to a part of a record");
    if (this.used > 0 || this.marked) this.handOn();
    this.dataSet.end(endedAt);
  }

  private read(code: number): void {
    if (code === 0) {
      this.endedAt = this.offset;
      return;
    }
    const { record, batch } = this;
    const string = this.book.expand(code);
    if (!string) throw new Damage(this.offset, "a code stands for nothing");
    for (let at = 0; at < string.length; at++) {
      const symbol = string[at] as number;
      if (symbol === MARK) {
        if (batch) throw new Damage(this.offset, "a record mark stands among fixed records");
        this.marked = true;
        this.handOn();
        continue;
      }
      if (this.used === record.length) throw new Damage(this.offset, "a record does not end");
      record[this.used++] = symbol - 1;
      if (this.used === batch) this.handOn();
    }
  }

  private handOn(): void {
    const { used } = this;
    this.used = 0;
    this.contents.unpacked(used + 1);
    this.dataSet.record(this.record.subarray(0, used), this.offset);
  }
}

/** 0: the kind, 1: whether records are variable, 2 or 8: their length, 4: flags, 6: the block size. */
function isTerse(head: Uint8Array, size: number | undefined): boolean {
  if (!KINDS.has(head[0] ?? 0) || head.length < HEADER + 2 || (head[1] ?? 2) > 1) return false;
  const [length, flags, longLength] = [lengthIn(head), field(head, 4, 1), field(head, 8, 4)];
  if (length === 0 || Math.max(length, field(head, 6)) > MAX_RECORD_LENGTH) return false;
  if (longLength !== 0 && longLength !== length) return false;
  return flags === 0x0c || (Boolean(flags & 0x04) && size !== undefined && size % FILE_RECORD === 0);
}

export const TERSE: Container = {
  id: "terse",
  label: "TERSE",
  sign: "Its first 12 bytes are the header that AMATERSE writes.",
  is: isTerse,
  open: (contents) => {
    let header = new Uint8Array();
    let codes: Codes | undefined;
    return {
      push: (chunk) => {
        const wanted = HEADER - header.length;
        if (wanted > 0) header = Uint8Array.from([...header, ...chunk.subarray(0, wanted)]);
        if (header.length < HEADER) return;
        codes ??= new Codes(header, contents);
        codes.push(chunk.subarray(wanted));
      },
      end: () => codes?.end(),
    };
  },
};
