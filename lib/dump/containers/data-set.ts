export interface DataSet {
  name: string;
  /** `FIXED`, `VARIABLE` or `UNDEFINED`. */
  format: number;
  /** Of fixed records, which may come several at a time. */
  length: number;
}

/** Takes one data set, record by record. The bytes are reused after the call; `offset` is their place in the file. */
export interface DataSetReader {
  record(bytes: Uint8Array, offset: number): void;
  end(offset: number): void;
}

/** Big-endian, of any width. */
export function numberOf(bytes: Uint8Array | undefined): number {
  return bytes?.reduce((value, byte) => value * 256 + byte, 0) ?? 0;
}

export const field = (bytes: Uint8Array, at: number, length = 2): number => numberOf(bytes.subarray(at, at + length));

/** The top bits of a RECFM byte. */
export const FIXED = 0x80;
export const VARIABLE = 0x40;
export const UNDEFINED = FIXED | VARIABLE;
