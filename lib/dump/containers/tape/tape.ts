import type { Container } from "@/lib/dump/containers/container";
import type { Contents } from "@/lib/dump/containers/contents";
import { type DataSetReader, VARIABLE } from "@/lib/dump/containers/data-set";
import { atOffset } from "@/lib/dump/layout";
import { bytesOf } from "@/lib/dump/records/byte-window";
import { VariableRecords } from "@/lib/dump/records/variable-records";
import { isTape, TapeBlocks } from "./blocks";
import { type DataSetReceiver, Labels } from "./labels";

function allInOne(contents: Contents): DataSetReceiver {
  let dataSet: DataSetReader | undefined;
  let records: VariableRecords | undefined;
  let last = 0;

  return {
    begin: (described) => {
      const reader = contents.sequential(described);
      const record = (view: DataView, start: number, end: number): void =>
        reader.record(bytesOf(view, start, end), last);
      dataSet = reader;
      records = described.format === VARIABLE ? new VariableRecords(true, { record }) : undefined;
    },
    block: (bytes, offset) => {
      last = offset;
      contents.unpacked(bytes.length);
      atOffset(last, () => (records ? records.push(bytes) : dataSet?.record(bytes, offset)));
    },
    end: (damage) => {
      if (damage) throw damage;
      atOffset(last, () => records?.end());
      dataSet?.end(last);
    },
  };
}

/**
 * The members of all its data sets together, as for a preview, or for a tape inside another container.
 * A delivered tape is opened like an archive, so that each data set has a folder and settings of its own.
 */
export const TAPE: Container = {
  id: "tape",
  label: "AWS or HET tape",
  sign: "It starts with the chained block headers of a tape image.",
  is: isTape,
  open: (contents) => new TapeBlocks(new Labels(allInOne(contents))),
};
