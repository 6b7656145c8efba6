import { numberOf } from "@/lib/dump/containers/data-set";
import { Damage } from "@/lib/dump/layout";

export const KEYS = {
  dataSetName: 0x0002,
  memberName: 0x0003,
  message: 0x0028,
  recordLength: 0x0042,
  recordFormat: 0x0049,
  utility: 0x1028,
};

export type TextUnits = Map<number, Uint8Array[]>;

/** The fields of a control record. Each: a key (2 bytes), a count (2), then that many times a length (2) and a value. */
export function readTextUnits(bytes: Uint8Array, offset: number): TextUnits {
  const units: TextUnits = new Map();
  let at = 0;
  function take(length: number): Uint8Array {
    if (at + length > bytes.length) throw new Damage(offset, "a field runs past the end of its control record");
    at += length;
    return bytes.slice(at - length, at);
  }
  while (at < bytes.length) {
    const key = numberOf(take(2));
    units.set(
      key,
      Array.from({ length: numberOf(take(2)) }, () => take(numberOf(take(2)))),
    );
  }
  return units;
}
