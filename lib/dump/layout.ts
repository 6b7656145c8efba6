/** The longest record that z/OS allows. */
export const MAX_RECORD_LENGTH = 32_760;

/** How much of a file is looked at to work out its form. Fixed, so that no result depends on chunk sizes. */
export const HEAD_BYTES = 128 * 1024;

/** How a file's records are set apart, where something other than line ends does it. */
export type Records =
  | { kind: "fixed"; length: number }
  | { kind: "rdw" | "bdw" | "counted" | "ftp-block" | "ftp-record" | "packed" }
  | { kind: "rdw-lines"; lineEnd: number[] };

/** The settings that say how a dump is read. */
export interface DumpLayout {
  banner: string;
  leftMargin: number;
  lineMaxLength: number;
  /** An id from `encodings/encodings.ts`, or `auto`. */
  encoding: string;
  recordLength: number | "auto";
  keepTrailingBlanks: boolean;
}

/** The settings, and what else is known when a file is read. */
export interface FileLayout extends DumpLayout {
  /** What a tape's label or a container says. It goes before `recordLength`. */
  records?: Records | undefined;
  /** Split a dump that an XMIT file holds as a sequential data set. */
  nested?: boolean | undefined;
}

/** The start of a file. */
export interface Sample {
  head: Uint8Array;
  /** `head` is all of it. */
  whole: boolean;
  size: number | undefined;
  records?: Records | undefined;
}

/** The margin and length that lose nothing. */
export const WHOLE_LINES = { leftMargin: 0, lineMaxLength: MAX_RECORD_LENGTH };

/** Thrown by a reader that cannot go on. The splitter turns it into `DAMAGED_DUMP`. */
export class Damage extends Error {
  constructor(
    readonly offset: number,
    cause: string,
  ) {
    super(cause);
  }
}

/** Thrown for a dump that is whole, but in a form that gives no source. The message says what to ask for. */
export class Unreadable extends Error {}

/** Thrown by a listener that has seen all that it wants. */
export class Enough extends Error {}

/** Takes a file's bytes in chunks of any size. A chunk may be reused by the caller once `push` returns. */
export interface ByteReader {
  push(chunk: Uint8Array): void;
  end(): void;
}

/** A reader for a form that gives no source. */
export function refusing(message: string): ByteReader {
  const refuse = (): never => {
    throw new Unreadable(message);
  };
  return { push: refuse, end: refuse };
}

/** Runs a step of a reader that counts no offsets of the file, and gives its damage this one. */
export function atOffset(offset: number, step: () => void): void {
  try {
    step();
  } catch (error) {
    throw error instanceof Damage ? new Damage(offset, error.message) : error;
  }
}

/** Takes records. `view` can be read up to eight bytes past `end`, and is reused after the call. */
export interface RecordSink {
  record(view: DataView, start: number, end: number): void;
}

export interface RecordReader extends ByteReader {
  /** Where the record that is being handed on lies in the file. */
  readonly offset: number;
}
