/** A library as IEBCOPY unloads it: two header records, then disk blocks, the directory's first. */

import { type DataSetReader, field, UNDEFINED } from "@/lib/dump/containers/data-set";
import type { RecordMembers } from "@/lib/dump/containers/record-members";
import { Damage } from "@/lib/dump/layout";
import { counted } from "@/lib/words";
import { Directory } from "./directory";

export const BLOCK_HEADER = 12;
/** In a PDSE, blocks of attributes follow a member's data, under the same address. */
const NOT_DATA = 0x06;

export const startsUnload = (bytes: Uint8Array): boolean => field(bytes, 1, 3) === 0xca6d0f && bytes.length >= 28;

export class Unload implements DataSetReader {
  private library: { pdse: boolean; format: number; length: number; tracksPerCylinder: number } | undefined;
  /** For each extent, what turns a track of the disk into a track of the library. */
  private extents: number[] | undefined;
  private readonly directory: Directory;
  private inMember = false;
  private inData = false;

  constructor(private readonly members: RecordMembers) {
    this.directory = new Directory(members.decode);
  }

  record(bytes: Uint8Array, offset: number): void {
    if (!this.library) this.readHeader(bytes, offset);
    else if (!this.extents) this.readExtents(bytes);
    else this.readBlocks(bytes, offset);
  }

  end(offset: number): void {
    if (this.inMember || !this.directory.complete) throw new Damage(offset, "the library ends too early");
    const remaining = this.directory.remaining();
    const lost = remaining.filter(({ statistics }) => statistics?.lines !== 0);
    if (lost[0])
      throw new Damage(
        offset,
        `the directory lists ${counted(lost.length, "member")} without data, such as ${lost[0].name}`,
      );
    for (const entry of remaining) {
      this.members.begin(entry, false);
      this.members.end();
    }
  }

  /** COPYR1. 0: flags, 1-3: CA6D0F, 8: record length, 10: record format, 26: tracks per cylinder. */
  private readHeader(bytes: Uint8Array, offset: number): void {
    if (!startsUnload(bytes)) throw new Damage(offset, "the library's header record is missing");
    const flags = field(bytes, 0, 1);
    if (flags >> 6 === 2) throw new Damage(offset, "IEBCOPY marked this copy as incomplete");
    this.library = {
      pdse: Boolean(flags & 1),
      format: field(bytes, 10, 1) & UNDEFINED,
      length: field(bytes, 8),
      tracksPerCylinder: field(bytes, 26),
    };
  }

  /** COPYR2. From 16, 16 bytes an extent. 6: first cylinder, 8: first head, 14: tracks. */
  private readExtents(bytes: Uint8Array): void {
    this.extents = [];
    for (let at = 16, before = 0; at + 16 <= bytes.length; before += field(bytes, at + 14), at += 16)
      this.extents.push(before - this.trackAt(bytes, at + 6));
  }

  /** From a cylinder and a head. On large volumes, the head's top 12 bits extend the cylinder. */
  private trackAt(bytes: Uint8Array, at: number): number {
    const { tracksPerCylinder = 0 } = this.library ?? {};
    const [cylinder, head] = [field(bytes, at), field(bytes, at + 2)];
    return tracksPerCylinder === 15
      ? (cylinder + (head >> 4) * 65_536) * 15 + (head & 15)
      : cylinder * tracksPerCylinder + head;
  }

  /** Each block's header. 0: flags, 1: extent, 4: cylinder, 6: head, 8: record, 9: key length, 10: data length. */
  private readBlocks(bytes: Uint8Array, offset: number): void {
    for (let at = 0; at < bytes.length; ) {
      const from = at + BLOCK_HEADER + field(bytes, at + 9, 1);
      const to = from + field(bytes, at + 10);
      if (to > bytes.length) throw new Damage(offset, "a block runs past its record");
      const data = bytes.subarray(from, to);
      if (!this.inData) {
        if (data.length > 0) this.directory.read(data, offset);
        else if (!this.directory.complete) throw new Damage(offset, "the directory has no last entry");
        this.inData = data.length === 0;
      } else if (!(this.library?.pdse && field(bytes, at, 1) & NOT_DATA)) {
        const track = (this.extents?.[field(bytes, at + 1, 1)] ?? 0) + this.trackAt(bytes, at + 4);
        this.readData(data, track * 256 + field(bytes, at + 8, 1), offset);
      }
      at = to;
    }
  }

  /** A member's blocks run to an empty one. */
  private readData(data: Uint8Array, address: number, offset: number): void {
    const { members } = this;
    const { format = UNDEFINED, length = 0 } = this.library ?? {};
    if (!this.inMember) {
      const entry = this.directory.take(address);
      if (!entry && data.length === 0) return;
      members.begin(entry ?? { name: "", aliases: [] }, format === UNDEFINED);
    }
    this.inMember = data.length > 0;
    if (data.length === 0) members.end();
    else members.addBlock(data, { format, length }, offset);
  }
}
