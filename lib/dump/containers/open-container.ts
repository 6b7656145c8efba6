import { atOffset, type ByteReader, type Records } from "@/lib/dump/layout";
import type { OpenDump, Opening } from "@/lib/dump/opener";
import { bytesOf } from "@/lib/dump/records/byte-window";
import { createRecordReader, recordsInWords } from "@/lib/dump/records/record-readers";
import type { Container } from "./container";
import type { FoundContainer } from "./containers";
import { Contents } from "./contents";
import type { DataSetReader } from "./data-set";

/** For a container to which the records mean nothing. It counts no offsets of the file. */
function joining(reader: ByteReader): DataSetReader {
  return {
    record: (bytes, offset) => atOffset(offset, () => reader.push(bytes)),
    end: (offset) => atOffset(offset, () => reader.end()),
  };
}

function throughRecords(container: Container, records: Records, contents: Contents): ByteReader {
  const dataSet = container.openRecords?.(contents) ?? joining(container.open(contents));
  const reader = createRecordReader(records, {
    record: (view, start, end): void => dataSet.record(bytesOf(view, start, end), reader.offset),
  });
  return {
    push: (chunk) => reader.push(chunk),
    end: () => {
      reader.end();
      dataSet.end(reader.offset);
    },
  };
}

export function openContainer({ container, records }: FoundContainer, opening: Opening): OpenDump {
  const contents = new Contents(opening);
  return {
    reader: records ? throughRecords(container, records, contents) : container.open(contents),
    stop: () => contents.stop(),
    abandon: () => contents.abandon(),
    result: () => ({
      ...contents.result(),
      format: container.id,
      records: records ? recordsInWords(records) : container.id.toUpperCase(),
    }),
  };
}
