import { decodeSingleByte, tableOf } from "@/lib/dump/encodings/code-pages";
import { createLineDecoder, type DecoderOptions, type LineDecoder } from "@/lib/dump/encodings/line-decoder";
import { sourceOnly } from "@/lib/dump/formats/source-only";
import { Damage, type DumpLayout } from "@/lib/dump/layout";
import { LineRouter } from "@/lib/dump/lines/line-router";
import type { Members } from "@/lib/dump/lines/members";
import { PackedMember } from "@/lib/dump/lines/packed-member";
import { PlainRuns } from "@/lib/dump/lines/plain-runs";
import type { MemberStart, Statistics } from "@/lib/dump/listener";
import { ByteWindow } from "@/lib/dump/records/byte-window";
import { isPacked } from "@/lib/dump/records/packed-records";
import { RecordList } from "@/lib/dump/records/record-list";
import { FIXED, field, VARIABLE } from "./data-set";

/** How much of a member is seen before it is called text or binary. */
const SAMPLE_BYTES = 32 * 1024;
/** An XMIT, an object deck and a member that only starts as if packed, any of which can be mostly letters and blanks. */
const BINARY_START = /^(..INMR01|\x02(ESD|SYM|TXT)|\x00\x01 )/s;

export interface Entry extends Pick<MemberStart, "name" | "dataSet"> {
  aliases: string[];
  statistics?: Statistics | undefined;
}

function isBinary(sample: Uint8Array): boolean {
  let controls = 0;
  let blanks = 0;
  for (let at = 0; at < sample.length; at++) {
    const byte = sample[at] as number;
    if (byte === 0x40) blanks++;
    // Tabs and the shift codes of double-byte text do not count.
    else if ((byte < 0x40 && byte !== 0x05 && byte !== 0x0e && byte !== 0x0f) || byte === 0xff) controls++;
  }
  // Panels use control bytes as attributes, among far more blanks. Compressed or ASCII data has hardly any EBCDIC blanks.
  const dense = controls > sample.length / 12 && controls > blanks / 4;
  return dense || BINARY_START.test(decodeSingleByte(sample.subarray(0, 8), tableOf("ibm-037")));
}

/** Builds members from EBCDIC records, where a directory and not a banner gives their names. */
export class RecordMembers {
  private readonly decoder: LineDecoder;
  private readonly list: RecordList;
  private readonly window = new ByteWindow();
  /** The lengths of the records in the window. */
  private lengths: number[] = [];
  private packed: PackedMember | undefined;
  private waiting: { entry: Entry; undefinedFormat: boolean } | undefined;

  constructor(
    private readonly members: Members,
    private readonly options: DumpLayout & DecoderOptions,
    traced: boolean,
  ) {
    const format = sourceOnly(members);
    this.decoder = createLineDecoder(options, new LineRouter(format, members, traced));
    this.list = new RecordList(
      this.window,
      this.decoder,
      traced ? undefined : PlainRuns.create(options, format, members),
    );
  }

  decode = (bytes: Uint8Array): string => decodeSingleByte(bytes, tableOf(this.options.encoding));

  begin(entry: Entry, undefinedFormat: boolean): void {
    this.waiting = { entry, undefinedFormat };
  }

  /** Adds records of one length, or else one record. */
  add(bytes: Uint8Array, length = 0): void {
    this.window.append(bytes);
    if (length === 0 || bytes.length === 0) this.lengths.push(bytes.length);
    else for (let at = 0; at < bytes.length; at += length) this.lengths.push(Math.min(length, bytes.length - at));
    if (Math.max(this.window.length, this.lengths.length) >= SAMPLE_BYTES) this.flush();
  }

  /** Adds a block of a library, as it lies on the disk. */
  addBlock(block: Uint8Array, { format, length }: { format: number; length: number }, offset: number): void {
    if (format === FIXED && block.length % length !== 0)
      throw new Damage(offset, `a block of ${block.length} bytes does not hold whole records of ${length}`);
    if (format !== VARIABLE) {
      this.add(block, format === FIXED ? length : 0);
      return;
    }
    for (let at = 4; at < block.length; ) {
      const described = field(block, at);
      if (described < 4 || at + described > block.length) throw new Damage(offset, "a record runs past its block");
      this.add(block.subarray(at + 4, at + described));
      at += described;
    }
  }

  end(): void {
    this.flush();
    this.packed?.end();
    this.close();
  }

  /** Ends the open member where it has got to. */
  stop(): void {
    this.flush();
    this.close();
  }

  abandon(): string | undefined {
    const name = this.members.abandon() ?? this.waiting?.entry.name;
    this.waiting = undefined;
    return name;
  }

  private close(): void {
    this.packed = undefined;
    this.members.close();
  }

  private decodeRecords(): void {
    const { window, list } = this;
    for (const length of this.lengths) {
      list.add(window.start, window.start + length);
      window.start += length;
    }
    list.flush();
  }

  private flush(): void {
    const { members, window, waiting } = this;
    if (waiting) {
      const { aliases, statistics, ...start } = waiting.entry;
      if (isPacked(window.rest())) this.packed = new PackedMember(members, this.decoder);
      const binary = window.length > 0 && !this.packed && (waiting.undefinedFormat || isBinary(window.rest()));
      members.begin({ ...start, line: members.count + 1, binary }, statistics);
      for (const alias of aliases) members.alias(alias);
      this.waiting = undefined;
    }
    if (this.packed) {
      this.packed.push(window.rest());
    } else if (members.current?.binary) {
      members.bytes(window.rest());
    } else {
      this.decodeRecords();
    }
    window.start = window.end;
    this.lengths = [];
  }
}
