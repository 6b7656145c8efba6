import fc from "fast-check";

/** The inputs for each test of damage. `PDS_FUZZ=100000` is the long form. */
export const RUNS = Number(process.env.PDS_FUZZ ?? 150);
export const SEED = Number(process.env.PDS_SEED ?? 1964);

const place = fc.integer({ min: 0, max: 2 ** 30 });
const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 0x0a, 0x0d, 0x20, 0x27, 0x40, 0x7f, 0x80, 0xff));
const EDITS = [
  (bytes, at) => bytes.subarray(0, at),
  (bytes, at, value) => Buffer.from(bytes).fill(value, at, at + 1),
  (bytes, at, value) => Buffer.from(bytes).fill(value, at % 400, Math.min(bytes.length, (at % 400) + 1)),
  (bytes, at, value, span) => Buffer.from(bytes).fill(value, at, Math.min(bytes.length, at + span)),
  (bytes, at, value, span) => Buffer.concat([bytes.subarray(0, at), Buffer.alloc(span, value), bytes.subarray(at)]),
  (bytes, at, _value, span) => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + span)]),
  (bytes, at, _value, span) => Buffer.concat([bytes.subarray(0, at + span * 4), bytes.subarray(at)]),
];

/** A few cuts, changes, gaps, insertions and repeats. Headers get more than their share. */
export const damage = fc
  .array(fc.tuple(fc.nat(EDITS.length - 1), fc.noBias(place), byte, fc.integer({ min: 1, max: 300 })), {
    minLength: 1,
    maxLength: 4,
  })
  .map(
    (edits) => (whole: Uint8Array) =>
      edits.reduce(
        (bytes, [kind, at, value, span]) =>
          bytes.length > 0 ? EDITS[kind](bytes, at % bytes.length, value, span) : bytes,
        Buffer.from(whole),
      ),
  );
