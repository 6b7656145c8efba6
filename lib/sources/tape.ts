import type { DataSet } from "@/lib/dump/containers/data-set";
import { FIXED } from "@/lib/dump/containers/data-set";
import { TapeBlocks } from "@/lib/dump/containers/tape/blocks";
import { type DataSetReceiver, Labels } from "@/lib/dump/containers/tape/labels";
import { Damage, type Records, Unreadable } from "@/lib/dump/layout";
import { blockLength } from "@/lib/dump/records/variable-records";
import { CARRIED_OVER, type Remark, remark } from "@/lib/findings";
import { grouped } from "@/lib/words";
import type { Entry, Source } from "./entry";
import type { ArchiveFile } from "./open-archive";

/** What is pushed at a time, which may inflate to a thousand times as much. */
const SLICE = 16 * 1024;

interface Listed extends DataSet {
  size: number;
  /** The greatest common divisor of its blocks' lengths. */
  unit: number;
  /** Every block starts with its own length. */
  described: boolean;
  damage?: Damage | undefined;
}

export interface TapeList {
  dataSets: Listed[];
  /** Why the tape was not read to its end. */
  fault?: Remark;
}

const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));

/** Pushes the tape through, and pauses after each slice. */
async function* play(file: ArchiveFile, receiver: DataSetReceiver): AsyncGenerator<void> {
  const blocks = new TapeBlocks(new Labels(receiver));
  for await (const chunk of file.chunks())
    for (let at = 0; at < chunk.length; at += SLICE) yield blocks.push(chunk.subarray(at, at + SLICE));
  yield blocks.end();
}

const damaged = ({ offset, message }: Damage, subject: string, outcome: string): Remark =>
  remark(
    "DAMAGED_DUMP",
    `${subject} is damaged or cut short at offset ${grouped(offset)} of the tape: ${message}. ${outcome} Ask for it to be transferred again, in binary.`,
  );

/** Reads a tape through, since only its trailer says whether a data set is whole. `onRead` hears of what it holds. */
export async function listTape(
  file: ArchiveFile,
  onRead: (bytes: number, dataSets: number) => void | Promise<void>,
): Promise<TapeList> {
  const dataSets: Listed[] = [];
  let open: Listed | undefined;
  let [bytes, begun] = [0, 0];
  const receiver: DataSetReceiver = {
    begin: (dataSet) => {
      open = { ...dataSet, size: 0, unit: 0, described: true };
      dataSets.push(open);
      begun++;
    },
    block: (block) => {
      if (!open) return;
      bytes += block.length;
      open.size += block.length;
      open.unit = divisor(open.unit, block.length);
      open.described &&= blockLength(block, 0) === block.length && block.length >= 8;
    },
    end: (damage) => {
      if (open) open.damage = damage;
      open = undefined;
    },
  };
  try {
    for await (const _ of play(file, receiver)) {
      await onRead(bytes, begun);
      [bytes, begun] = [0, 0];
    }
    return { dataSets };
  } catch (error) {
    if (error instanceof Unreadable)
      return { dataSets: [], fault: remark("UNREADABLE_DUMP", `${error.message} ${CARRIED_OVER}`) };
    if (!(error instanceof Damage)) throw error;
    if (open) dataSets.pop();
    const lost = open ? `Neither the data set ${open.name} nor anything after it` : "Nothing after that";
    return { dataSets, fault: damaged(error, "It", dataSets.length > 0 ? `${lost} was extracted.` : CARRIED_OVER) };
  }
}

/** What the label says, where the blocks bear it out. Without a label, blocks of whole lines give their length away. */
function recordsOf({ format, length, unit, described, size }: Listed): Records | undefined {
  if (format === FIXED) return unit % length === 0 ? { kind: "fixed", length } : undefined;
  if (described && size > 0) return { kind: "bdw" };
  return unit >= 72 && unit <= 133 ? { kind: "fixed", length: unit } : undefined;
}

/** The data sets in a tape's list, each as its blocks back to back. */
export async function* tapeEntries(file: ArchiveFile, { dataSets }: TapeList, tape: string): Source {
  /** By the data set's number, the blocks that are read and not yet taken. */
  const waiting = new Map<number, Uint8Array[]>();
  let [begun, ended] = [0, 0];
  const steps = play(file, {
    begin: () => waiting.set(begun++, []),
    block: (block) => waiting.get(begun - 1)?.push(new Uint8Array(block)),
    end: () => ended++,
  });
  async function* chunksOf(number: number): AsyncGenerator<Uint8Array> {
    for (let done = false; ; ) {
      const blocks = waiting.get(number)?.splice(0) ?? [];
      if (blocks.length > 0) yield Buffer.concat(blocks);
      if (ended > number || done) break;
      // Damage that follows in the same slice is in the list already.
      done = await steps.next().then(
        (step) => step.done === true,
        (error) => (error instanceof Damage && ended > number) || Promise.reject(error),
      );
    }
    waiting.delete(number);
  }
  const taken = new Map<string, number>();
  try {
    for (const [number, dataSet] of dataSets.entries()) {
      const name = dataSet.name.replace(/[\\/]/g, "_");
      const copy = (taken.get(name.toLowerCase()) ?? 0) + 1;
      taken.set(name.toLowerCase(), copy);
      const entry: Entry = {
        path: copy > 1 ? `${name}~${copy}` : name,
        kind: "file",
        size: dataSet.size,
        chunks: () => chunksOf(number),
        dataSet: { tape, records: recordsOf(dataSet) },
        fault:
          dataSet.damage &&
          damaged(dataSet.damage, "The data set", "It was not split, and its blocks were carried over."),
      };
      yield entry;
      for await (const _ of chunksOf(number));
    }
  } finally {
    await steps.return(undefined);
  }
}
