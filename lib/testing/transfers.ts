/** What transfers, and ISPF's packing, make of a list of records. */
import { described } from "./split";
import { inBlocks } from "./tape";

const sized = (flags: number, bytes: Uint8Array) => [Buffer.of(flags, bytes.length >> 8, bytes.length & 0xff), bytes];

export const TRANSFERS = {
  RDW: (records) => Buffer.concat(records.map(described)),
  "spanned blocks": (records) =>
    Buffer.concat(
      records.flatMap((record) => {
        const parts = record.length > 0 ? inBlocks(record, 200) : [record];
        return parts.map((part, at) =>
          described(described(part).fill((at > 0 ? 2 : 0) | Number(at < parts.length - 1), 2, 3)),
        );
      }),
    ),
  "RDW and CRLF": (records) => Buffer.concat(records.flatMap((record) => [described(record), Buffer.of(0x0d, 0x0a)])),
  "record mode": (records) => Buffer.concat(records.flatMap((record) => [Buffer.of(0), ...sized(0, record)])),
  "FTP block mode": (records) =>
    Buffer.concat([...records.flatMap((record) => sized(0x80, record)), Buffer.of(0x40, 0, 0)]),
  "FTP record structure": (records) =>
    Buffer.from([
      ...records.flatMap((record) => [
        ...[...record].flatMap((byte) => (byte === 0xff ? [byte, byte] : byte)),
        0xff,
        1,
      ]),
      ...[0xff, 2],
    ]),
};

function packRuns(bytes: Uint8Array) {
  const runs =
    Buffer.from(bytes)
      .toString("latin1")
      .match(/(.)\1{2,255}|(?:(?!(.)\2\2).){1,120}/gs) ?? [];
  return runs.flatMap((run) => {
    if (!/^(.)\1\1/s.test(run)) return [0x80 | (run.length - 1), ...Buffer.from(run, "latin1")];
    if (run[0] !== "@") return [0x7a, run.length - 1, run.charCodeAt(0)];
    return run.length <= 120 ? [run.length - 1] : [0x78, run.length - 1];
  });
}

/** Cards of 80, as PACK ON stores them. Without a `length` the records are variable. */
export function packed(records: Uint8Array[], length = 80) {
  const codes = length
    ? packRuns(Buffer.concat(records))
    : records.flatMap((each) =>
        each.length > 0 ? [...packRuns(each.subarray(0, -1)), 0xfc, 0, each.at(-1)] : [0x7c, 0],
      );
  const bytes = Buffer.from([0, 1, 0x40, length ? 0xc6 : 0xe5, 0, 0, 0, length || 255, ...codes, 0xff]);
  return Buffer.concat([bytes], Math.ceil(bytes.length / 80) * 80);
}
